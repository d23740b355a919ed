data Person = Person { name :: String, age :: Int }

greet :: Person -> String
greet p = "Hello " ++ p.name

main :: IO ()
main = pure ()
