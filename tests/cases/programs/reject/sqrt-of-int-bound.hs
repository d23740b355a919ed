isPrime :: Int -> Bool
isPrime n
  | n < 2 = False
  | otherwise = null [d | d <- [2 .. limit], n `mod` d == 0]
  where
    limit = floor (sqrt n)

main :: IO ()
main = print (filter isPrime [1 .. 50])
