data Person = Person { name :: String, age :: Int, tags :: [String] }

nobody :: Person
nobody = Person { age = 0 }

main :: IO ()
main = pure ()
