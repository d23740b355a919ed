{-# LANGUAGE MonadComprehensions, ParallelListComp #-}
half n = [n `div` 2 | even n]

main = do
  print [x + y | x <- Just 1, let z = x * 2, y <- half z]
  print (half 3 :: Maybe Int, half 4 :: [Int])
  print [(x, y) | x <- "abc", x /= 'b' | y <- [1 ..]]
  print [x | Just x <- [Nothing, Just 1]]
  [a ++ b | a <- pure "in ", b <- pure "IO"] >>= putStrLn
