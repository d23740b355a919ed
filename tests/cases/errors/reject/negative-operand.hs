main :: IO ()
main = print (3 * -2)
