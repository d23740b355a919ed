a :: Bool
a = not 'c'
b :: Bool
b = nope
c :: Bool
c = not 'd'

main :: IO ()
main = pure ()
