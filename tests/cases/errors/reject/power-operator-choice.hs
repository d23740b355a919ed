cube :: Int -> Int
cube n = n ** 3

main :: IO ()
main = pure ()
