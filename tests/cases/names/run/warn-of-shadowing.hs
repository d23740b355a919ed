{-# OPTIONS_GHC -Wname-shadowing #-}
data Person = Person { name :: String }

greet :: String -> String
greet name = let greet = name; _x = 1 in (\id _x -> greet) () ()

same :: forall a. a -> a
same x = inner x
  where
    inner :: forall a. a -> a
    inner x = x

main :: IO ()
main = pure ()
