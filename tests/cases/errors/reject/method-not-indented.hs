class Greeter a where
  greet :: a -> String

instance Greeter Int where
greet _ = "hi"

main :: IO ()
main = pure ()
