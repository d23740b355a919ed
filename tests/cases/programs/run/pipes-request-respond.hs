import Pipes
import Pipes.Core
import qualified Pipes.Prelude as P
import Control.Monad
import Control.Monad.State

oracle :: Monad m => Int -> Int -> Server Int Ordering m r
oracle secret guess = respond (compare guess secret) >>= oracle secret

spy :: Int -> Proxy Int Ordering Int Ordering IO r
spy q = do
  a <- request q
  lift (putStrLn (show q ++ " is " ++ show a))
  respond a >>= spy

guesser :: Monad m => Int -> Int -> Client Int Ordering m Int
guesser lo hi = do
  let mid = (lo + hi) `div` 2
  answer <- request mid
  case answer of
    EQ -> return mid
    LT -> guesser (mid + 1) hi
    GT -> guesser lo (mid - 1)

main :: IO ()
main = do
  runEffect (oracle 73 +>> spy +>> guesser 1 100) >>= print
  let counted = each (words "to be or not to be") >-> P.chain (\w -> modify (+ length w)) >-> P.takeWhile (/= "not")
  print (runState (P.toListM counted) 0)
  runEffect $ every (do x <- Select (each [1 .. 4 :: Int]); y <- Select (each [x .. 4]); guard (x + y == 5); pure (x, y)) >-> P.print
  Right (h, rest) <- next (P.unfoldr (\n -> pure (if n > 99 then Left () else Right (n, n * 3))) (1 :: Int))
  P.sum rest >>= print . (,) h
