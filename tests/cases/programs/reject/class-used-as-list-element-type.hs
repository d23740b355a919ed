class Animal a where
  speak :: a -> String

data Dog = Dog
data Cat = Cat
instance Animal Dog where speak _ = "woof"
instance Animal Cat where speak _ = "meow"

zoo :: [Animal]
zoo = [Dog, Cat]

main :: IO ()
main = mapM_ (putStrLn . speak) zoo
