a :: Bool
a = not 'c' && g
  where g = nope
b :: Bool
b = not 'c' && g
  where g :: Bool
        g = nope

main :: IO ()
main = pure ()
