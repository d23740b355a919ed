import Control.Monad.ST
import Data.STRef

main = do
  let ref = runST (newSTRef 'x')
  print (runST (readSTRef ref))
