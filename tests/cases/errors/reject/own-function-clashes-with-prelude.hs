reverse :: [a] -> [a]
reverse [] = []
reverse (x : xs) = reverse xs ++ [x]

main :: IO ()
main = pure ()
