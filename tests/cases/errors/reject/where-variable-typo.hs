bmi :: Double -> Double -> String
bmi weight height
  | ratio < 18.5 = "light"
  | otherwise = "fine"
  where
    ration = weight / height ^ 2

main :: IO ()
main = pure ()
