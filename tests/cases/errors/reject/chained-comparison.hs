between :: Int -> Bool
between x = 0 < x < 10

main :: IO ()
main = pure ()
