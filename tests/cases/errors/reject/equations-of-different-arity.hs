power :: Int -> Int -> Int
power _ 0 = 1
power x = x * x

main :: IO ()
main = pure ()
