{-# LANGUAGE OverloadedRecordDot, DuplicateRecordFields, DataKinds, RecordWildCards #-}
import GHC.Records
import Data.List (sortOn)

data Person = Person {name :: String, age :: Int, home :: Town} deriving (Show, Read, Eq)
data Town = Town {name :: String, size :: Int} | Hamlet {name :: String} deriving (Show, Read, Eq)
newtype Box a = Box {content :: a} deriving Show

instance HasField "label" Person String where
  getField p = p.name ++ " of " ++ p.home.name

greet :: HasField "name" r String => r -> String
greet r = "Hello, " ++ r.name

describe Town {..} = name ++ show size
describe Hamlet {name} = name

rename :: Town -> Town
rename t = t {name = "Renamed"}

main :: IO ()
main = do
  let ann = Person {name = "Ann", age = 31, home = Town {name = "Ely", size = 20000}}
      bob = Person "Bob" 28 (Hamlet "Ash")
  print ann.home.name
  print (map (.age) [ann, bob], map (.home.name) (sortOn (.age) [ann, bob]))
  putStrLn (greet ann ++ "; " ++ greet bob.home)
  putStrLn bob.label
  print (Box (Box 'x')).content.content
  print ann {name = "Anne", age = 32}
  print ((bob :: Person) {name = "Rob"})
  print (rename ann.home, describe ann.home, getField @"size" ann.home)
  print (read (show ann) == ann, (succ . abs) ann.age)
  print bob.home.size
