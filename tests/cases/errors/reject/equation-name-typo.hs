factorial :: Integer -> Integer
factorail 0 = 1
factorail n = n * factorail (n - 1)

main :: IO ()
main = pure ()
