{-# LANGUAGE GADTs #-}
import Text.Read (readMaybe)

infixr 5 :+
infixl 6 `Plus`
infix 4 :=

data T a
  = Nil
  | Wrap a (Maybe a)
  | a :+ T a
  | Int `Plus` Int
  | (:*) Int Int
  | Record {name :: String, (%%) :: Int, _under' :: Maybe a}
  | (:%) {field :: a}
  | Bare {}
  deriving (Eq, Show, Read)

data G where
  (:=) :: Int -> Int -> G
  (:?) :: Int -> Int -> G
  deriving (Eq, Show, Read)

newtype Age = Age {years :: Int} deriving (Eq, Show, Read)

data Void' deriving (Eq, Ord, Show, Read)

roundTrip :: (Eq a, Show a, Read a) => a -> IO ()
roundTrip value = print (Just value, readMaybe (show (Just value)) == Just (Just value))

main :: IO ()
main = do
  mapM_ roundTrip [Nil, Wrap (-1) (Just 2), 1 :+ (-2) :+ Nil, 3 `Plus` (-4), (:*) 5 6, Record "x" (-7) (Just (-8)), (:%) 9, Bare :: T Int]
  mapM_ roundTrip [1 := 2, 3 :? 4]
  roundTrip (Age (-3))
  print [showsPrec d (1 :+ Nil) "" | d <- [5, 6]]
  print (map readMaybe [" ( ( Nil ) ) ", "Wrap 1 Just 2", "1:+(2:+Nil)", "1:+2:+Nil", "Bare {}", "nil"] :: [Maybe (T Int)])
  print (readMaybe "Just Age {years = 1}" :: Maybe (Maybe Age), readMaybe "Age 1" :: Maybe Age)
  print (reads "Nil rest" :: [(T Int, String)], read "[Nil,Bare]" :: [T ()], readMaybe "x" :: Maybe Void')
