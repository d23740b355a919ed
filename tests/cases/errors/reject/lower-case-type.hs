total :: [int] -> int
total [] = 0
total (x : xs) = x + total xs

main :: IO ()
main = pure ()
