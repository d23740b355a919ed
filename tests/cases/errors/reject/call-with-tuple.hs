add :: Int -> Int -> Int
add x y = x + y

main :: IO ()
main = print (add (1, 2))
