data Person = Person { name :: String, age :: Int }

ann :: Person
ann = Person { nme = "Ann", age = 3 }

main :: IO ()
main = pure ()
