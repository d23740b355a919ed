data Rect = Rect { width :: Int, height :: Int } deriving Show

square :: Int -> Rect
square n = Rect
  { width = n
  , width = n
  }

main :: IO ()
main = print (square 3)
