sign :: Int -> String
sign n
  | n = "nonzero"
  | otherwise = 0

main :: IO ()
main = pure ()
