data Shape = Circle | Square

instance Show Circle where
  show _ = "circle"

main :: IO ()
main = pure ()
