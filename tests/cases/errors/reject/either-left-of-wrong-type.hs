parseAge :: Int -> Either String Int
parseAge n
  | n < 0 = Left n
  | otherwise = Right "ok"

main :: IO ()
main = pure ()
