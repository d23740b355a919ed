main :: IO ()
main = print getLine
