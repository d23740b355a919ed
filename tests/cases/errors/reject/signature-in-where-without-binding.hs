area :: Double -> Double
area r = piApprox * r * r
  where
    piAprox :: Double
    piApprox = 3.14

main :: IO ()
main = pure ()
