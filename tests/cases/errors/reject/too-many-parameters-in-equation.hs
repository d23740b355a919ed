lengthOf :: [a] -> Int
lengthOf [] acc = acc
lengthOf (_ : xs) acc = lengthOf xs (acc + 1)

main :: IO ()
main = pure ()
