limit = 10

whole :: Int
whole = limit

fractional :: Double
fractional = limit

main :: IO ()
main = pure ()
