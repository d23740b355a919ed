class Shape a where
  area :: a -> Double
  unit :: Shape b => a -> b

data Square = Square Double

instance Shape Square where
  area (Square s) = s * s
  unit _ = Square 1

main :: IO ()
main = print (area (Square 2))
