import Control.Concurrent.Chan
import Control.Concurrent.Async
import qualified Control.Foldl as L
import Control.Monad
import Control.Monad.State
import Pipes
import Pipes.Core
import Pipes.Lift
import qualified Pipes.Prelude as P

doubler :: Int -> Server Int Int IO r
doubler n = respond (n * 2) >>= doubler

main :: IO ()
main = do
  runEffect (doubler +>> forM_ [1, 2] (request >=> lift . print))
  runEffect (each [1 .. 4 :: Int] >-> evalStateP 0 (forever (await >>= \n -> modify (+ n) >> get >>= yield)) >-> P.print)
  runListT $ do
    x <- Select (each [1 .. 3 :: Int])
    y <- Select (each "ab")
    guard (odd x)
    lift (print (x, y))
  print (P.toList (L.purely P.scan L.mean <-< each [1, 2, 6 :: Double]))
  print (P.toList (P.zip (each "abc") (P.unfoldr (\n -> pure (Right (n, n + 1))) (0 :: Int))))
  L.purely P.fold' (L.groupBy even L.list) ("end" <$ each [1 .. 5 :: Int]) >>= print
  runEffect (pure "tick" >~ P.take 2 >-> P.stdoutLn)
  channel <- newChan
  (_, received) <-
    concurrently
      (runEffect (each [1 .. 3 :: Int] >-> P.mapM_ (writeChan channel)))
      (P.toListM (P.replicateM 3 (readChan channel)))
  print received
