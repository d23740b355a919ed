{-# LANGUAGE RecursiveDo #-}
import Data.IORef

data Node = Node Int (IORef Node)

main :: IO ()
main = do
  rec a <- newIORef (Node 1 b)
      b <- newIORef (Node 2 a)
  Node _ next <- readIORef a
  Node n _ <- readIORef next
  print n
  xs <- mdo
    let ys = 1 : map (* 2) zs
    zs <- pure (take 4 ys)
    pure ys
  print xs
