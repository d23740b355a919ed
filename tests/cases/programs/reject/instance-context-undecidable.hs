class Describe a where
  describe :: a -> String

instance Show a => Describe a where
  describe x = "<" ++ show x ++ ">"

main :: IO ()
main = putStrLn (describe (3 :: Int))
