limit = 10

main :: IO ()
main = print (take limit "abc", half)

half :: Double
half = limit / 2
