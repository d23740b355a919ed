data Person = Person { name :: String, age :: Int }

birthday :: Person -> Person
birthday p = p { age = show (age p + 1) }

main :: IO ()
main = pure ()
