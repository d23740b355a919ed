module Main where

newtype Money = Money Int String
  deriving (Show, Eq)

add :: Money -> Money -> Money
add (Money a c) (Money b _) = Money (a + b) c

main :: IO ()
main = print (add (Money 1 "EUR") (Money 2 "EUR"))
