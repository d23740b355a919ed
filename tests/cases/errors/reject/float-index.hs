middle :: [a] -> a
middle xs = xs !! (length xs / 2)

main :: IO ()
main = pure ()
