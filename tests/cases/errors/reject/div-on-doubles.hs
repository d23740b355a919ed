half :: Double -> Double
half x = x `div` 2

main :: IO ()
main = pure ()
