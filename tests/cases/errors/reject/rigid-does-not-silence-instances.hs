a :: x -> Bool
a x = x
b :: Bool
b = 1
d :: x -> String
d x = show x

main :: IO ()
main = pure ()
