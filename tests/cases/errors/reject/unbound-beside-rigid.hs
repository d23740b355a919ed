f :: a -> Int
f x = x + y

main :: IO ()
main = pure ()
