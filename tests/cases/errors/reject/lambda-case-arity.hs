{-# LANGUAGE LambdaCase #-}
describe :: String
describe = \case
  0 -> "zero"
  _ -> "many"

main :: IO ()
main = pure ()
