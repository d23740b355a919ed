padTo :: Int -> a -> [a] -> [a]
padTo n filler xs = xs ++ padding
  where
    padding :: [a]
    padding = replicate (n - length xs) filler

main :: IO ()
main = putStrLn (padTo 8 '.' "abc")
