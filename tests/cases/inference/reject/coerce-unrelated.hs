import Data.Coerce

main = print (coerce 'x' :: Int)
