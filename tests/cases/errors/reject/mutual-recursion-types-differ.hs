isEven 0 = True
isEven n = isOdd (n - 1)

isOdd 0 = "no"
isOdd n = isEven (n - 1)

main :: IO ()
main = pure ()
