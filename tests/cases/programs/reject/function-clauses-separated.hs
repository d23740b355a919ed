fib :: Int -> Integer
fib 0 = 0
fib 1 = 1

memo :: [Integer]
memo = map fib [0 ..]

fib n = memo !! (n - 1) + memo !! (n - 2)

main :: IO ()
main = print (fib 50)
