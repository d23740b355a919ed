pairs :: [Int, Bool]
pairs = []

main :: IO ()
main = pure ()
