describe x = (first, second, third)
  where
    first = not x
    second = x ++ "a"
    third = fst x

main :: IO ()
main = pure ()
