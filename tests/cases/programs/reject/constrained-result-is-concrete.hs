class Shape s where
  perimeter :: s -> Double

newtype Square = Square Double
instance Shape Square where
  perimeter (Square a) = 4 * a

unitShape :: Shape s => s
unitShape = Square 1

main :: IO ()
main = print (perimeter (unitShape :: Square))
