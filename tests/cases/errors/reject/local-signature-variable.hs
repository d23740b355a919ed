applyTwice :: (a -> a) -> a -> a
applyTwice f x = go x
  where
    go :: a -> a
    go y = f (f y)

main :: IO ()
main = pure ()
