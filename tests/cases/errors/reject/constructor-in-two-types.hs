data Light = Red | Amber | Green
data Fruit = Apple | Orange
data Colour = Red | Orange

main :: IO ()
main = pure ()
