nest 0 x = x
nest n x = (x, nest (n - 1) x)

main :: IO ()
main = pure ()
