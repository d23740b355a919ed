{-# LANGUAGE OverloadedStrings #-}
import Data.Coerce

newtype Age = Age Int deriving Show
newtype Years = Years Age deriving Show

main = do
  print (coerce (Age 3) :: Int)
  print (coerce [1, 2 :: Int] :: [Years])
  print (coerce (Just (Age 1), "s") :: (Maybe Int, String))
  print ((coerce ((+) :: Int -> Int -> Int) :: Age -> Years -> Age) (Age 1) (Years (Age 2)))
  print (coerce @[Age] @[Int] [Age 9])
