data Colour = Red | Green | Orange deriving Show

data Fruit
  = Apple
  | Orange
  | Pear
  deriving Show

main :: IO ()
main = print (Red, Apple)
