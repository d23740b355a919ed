main :: IO ()
main = mapM_ (putStrLn . fizz) [1 .. 15 :: Int]
  where
    fizz n
      | n `mod` 3 == 0 = "Fizz"
      | otherwise = n
