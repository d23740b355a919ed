import Data.List (sort)

display = putStrLn . show

main :: IO ()
main = do
  display (sort [3, 1, 2 :: Int])
  display True
