rev :: [a] -> [a]
rev [] = []
rev (x : xs) = rev xs : x

main :: IO ()
main = pure ()
