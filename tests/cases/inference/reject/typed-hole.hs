total :: [Int] -> Int
total xs = foldr _ 0 xs

main = pure ()
