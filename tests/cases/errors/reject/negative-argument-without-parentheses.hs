main :: IO ()
main = print (abs -3)
