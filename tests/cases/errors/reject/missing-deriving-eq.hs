data Colour = Red | Green deriving Show

isRed :: Colour -> Bool
isRed c = c == Red

main :: IO ()
main = pure ()
