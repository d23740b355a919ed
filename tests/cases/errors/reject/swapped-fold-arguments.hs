main :: IO ()
main = print (foldl (\x acc -> acc : x) [] "abc" ++ foldr [] (:) "abc")
