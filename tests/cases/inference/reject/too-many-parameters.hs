inc :: Int -> Int
inc x y = x + y

main = pure ()
