import Control.Monad.ST
import Data.STRef

total :: [Int] -> Int
total = runST . go
  where
    go xs = do
      ref <- newSTRef 0
      mapM_ (\x -> modifySTRef ref (+ x)) xs
      readSTRef ref

main :: IO ()
main = pure ()
