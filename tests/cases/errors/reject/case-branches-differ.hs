classify :: Int -> String
classify n = case compare n 0 of
  LT -> "negative"
  EQ -> 0
  GT -> putStrLn "positive"

main :: IO ()
main = pure ()
