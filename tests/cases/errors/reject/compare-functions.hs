main :: IO ()
main = print (succ == (+ 1))
