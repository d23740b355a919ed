class Describable a where
  name :: a -> String
  describe :: a -> String
  describe x = name x ++ show x

main :: IO ()
main = pure ()
