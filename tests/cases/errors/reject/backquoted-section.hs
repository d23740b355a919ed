halves :: [Int] -> [Int]
halves = map (`div` 2.0) . filter (> "0")

main :: IO ()
main = pure ()
