{-# LANGUAGE PartialTypeSignatures #-}
{-# OPTIONS_GHC -Wno-partial-type-signatures #-}
swap :: (a, _) -> _
swap (x, y) = (y, x)

describe :: _ => a -> String
describe x = show (x + 1)

total :: Num a => [a] -> _
total [] = 0
total (x : xs) = x + total xs

main = do
  print (swap (1, "one"), swap ('c', ()))
  putStrLn (describe 1 ++ describe 1.5)
  print (total [1, 2], total [0.5], (read "[1]" :: [_]) == [1 :: Int])
