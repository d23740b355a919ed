class Animal a where
  sound :: a -> String
  legs :: a -> Int

data Duck = Duck

instance Animal Duck where
  sound _ = "quack"
  leg _ = 2

main :: IO ()
main = putStrLn (sound Duck)
