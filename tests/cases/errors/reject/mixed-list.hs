main :: IO ()
main = print [1, "two", '3']
