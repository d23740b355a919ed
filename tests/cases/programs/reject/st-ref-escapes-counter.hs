import Control.Monad.ST
import Data.STRef

next :: STRef s Int -> ST s Int
next r = modifySTRef r (+ 1) >> readSTRef r

main :: IO ()
main = do
  let counter = runST (newSTRef 0)
  print (runST (next counter))
