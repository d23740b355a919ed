import Control.Monad

main :: IO ()
main = do
  total <- foldM (\acc x -> acc + x) (0 :: Int) [1, 2, 3]
  print total
