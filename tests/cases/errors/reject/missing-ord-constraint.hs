largest :: [a] -> a
largest [x] = x
largest (x : xs) = if x > rest then x else rest
  where rest = largest xs

main :: IO ()
main = pure ()
