main :: IO ()
main = print (sum [1 .. 10 ^ 8])
