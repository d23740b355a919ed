a :: Bool
a = not 'c' && nope && g
  where g = not 'd'
        h :: Bool
        h = not 'e'
        i :: a -> Bool
        i _ = not 'f'

main :: IO ()
main = pure ()
