class Drawable a => Widget a where
  size :: a -> (Int, Int)

class Widget a => Drawable a where
  draw :: a -> String

data Label = Label String
instance Widget Label where size (Label s) = (length s, 1)
instance Drawable Label where draw (Label s) = s

main :: IO ()
main = putStrLn (draw (Label "ok"))
