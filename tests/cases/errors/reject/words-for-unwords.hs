sentence :: [String] -> String
sentence parts = words parts

main :: IO ()
main = pure ()
