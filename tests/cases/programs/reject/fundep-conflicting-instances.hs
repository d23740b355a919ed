{-# LANGUAGE FunctionalDependencies #-}
class Convert a b | a -> b where
  convert :: a -> b

newtype Celsius = Celsius Double
newtype Kelvin = Kelvin Double deriving Show
newtype Fahrenheit = Fahrenheit Double deriving Show

instance Convert Celsius Kelvin where
  convert (Celsius c) = Kelvin (c + 273.15)

instance Convert Celsius Fahrenheit where
  convert (Celsius c) = Fahrenheit (c * 1.8 + 32)

main :: IO ()
main = print (convert (Celsius 20) :: Kelvin)
