check n = if n > 0 then "positive" else False

main :: IO ()
main = pure ()
