bmiLabel :: Double -> Double -> String
bmiLabel kg m =
  let b = kg / (m * m)
  in if | b < 18.5 -> "under"
        | b < 25 -> "normal"
        | otherwise -> "over"

main :: IO ()
main = putStrLn (bmiLabel 70 1.8)
