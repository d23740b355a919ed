-- my own version of lookup
find' :: k -> [(k, v)] -> Maybe v
find' _ [] = Nothing
find' key ((k, v) : rest)
  | key == k  = Just v
  | otherwise = find' key rest

main :: IO ()
main = print (find' 2 [(1, "one"), (2, "two")])
