{-# LANGUAGE ImpredicativeTypes #-}
import Control.Monad.ST
import Data.STRef

type Shower = forall a. Show a => a -> String

showers :: [Shower]
showers = [show, \x -> "<" ++ show x ++ ">"]

both :: Maybe (forall a. [a] -> [a]) -> ([Int], String)
both (Just f) = (f [1, 2, 3], f "abc")
both Nothing = ([], "")

named :: (String, forall a. a -> a)
named = ("same", id)

run :: (forall s. ST s a) -> a
run = id . runST

main = do
  print (both (Just reverse), both Nothing)
  print (length (tail showers), head showers 'x', (last showers) True)
  print (map (\(f :: Shower) -> f 1 ++ f "s") (const "none" : showers))
  print (case named of (name, f) -> (name, f 1, f 'c'))
  print (run (newSTRef 1 >>= readSTRef))
