myLength :: [a] -> Int
myLength = foldr _step 0

main :: IO ()
main = pure ()
