data Person = Person { name :: String, age :: Int }

greet :: Person -> String
greet p = "Hello " ++ name

main :: IO ()
main = pure ()
