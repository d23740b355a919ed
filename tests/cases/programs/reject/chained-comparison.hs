inBounds :: Int -> Int -> Bool
inBounds size i = 0 <= i < size

safeAt :: [a] -> Int -> Maybe a
safeAt xs i = if inBounds (length xs) i then Just (xs !! i) else Nothing

main :: IO ()
main = print (safeAt "abc" 1)
