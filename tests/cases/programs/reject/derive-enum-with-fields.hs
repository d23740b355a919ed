data Card
  = Number Int
  | Jack
  | Queen
  | King
  deriving (Show, Eq, Enum)

main :: IO ()
main = print [Jack .. King]
