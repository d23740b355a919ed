class Named a where
  name :: String

main = pure ()
