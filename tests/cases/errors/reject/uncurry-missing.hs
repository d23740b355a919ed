sums :: [(Int, Int)] -> [Int]
sums = map (+)

main :: IO ()
main = pure ()
