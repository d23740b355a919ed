plus = (+)

whole = plus (1 :: Int)

fractional = plus (1 :: Double)

third = plus (1 :: Float)

main :: IO ()
main = pure ()
