class Shape s where
  area :: s -> Double
  unit :: s

data Square = Square Double

biggest :: Shape s => [s] -> s
biggest _ = Square 1

main :: IO ()
main = pure ()
