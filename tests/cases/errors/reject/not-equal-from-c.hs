main :: IO ()
main = print (filter (\x -> x % 2 != 0) [1 .. 10])
