import Data.IORef

main :: IO ()
main = do
  total <- newIORef (0 :: Int)
  modifyIORef total (+ 1)
  print (total + 1)
