main :: IO ()
main = pure ()
  where
    plus = (+)
    whole = plus (1 :: Int)
    fractional = plus (1 :: Double)
