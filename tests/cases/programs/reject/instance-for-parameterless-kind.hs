data Colour = Red | Green | Blue deriving Show

instance Functor Colour where
  fmap _ Red = Red
  fmap _ Green = Green
  fmap _ Blue = Blue

main :: IO ()
main = print Red
