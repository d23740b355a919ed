data Colour = Red | Green | Blue
  deriving (Eq, Show)

instance Show Colour where
  show Red = "R"
  show Green = "G"
  show Blue = "B"

main :: IO ()
main = print [Red, Blue]
