square :: Int -> Int
square x = x * x

{- old version {- slow -}
square x = sum (replicate x x)

main :: IO ()
main = print (square 4)
