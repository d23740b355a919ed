countA :: String -> Int
countA = length . filter (== "a")

main :: IO ()
main = pure ()
