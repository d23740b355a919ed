data Person = Person { name :: String, age :: Int }
data Pet = Pet { name :: String, legs :: Int }

main :: IO ()
main = pure ()
