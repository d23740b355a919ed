totals :: [(String, Int)] -> [Int]
totals = map (\name count -> count)

main :: IO ()
main = pure ()
