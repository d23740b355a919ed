data Colour = Red

instance Show Colour where
  shwo Red = "red"

main :: IO ()
main = pure ()
