data Colour = Red | Green deriving Show

main :: IO ()
main = print red
