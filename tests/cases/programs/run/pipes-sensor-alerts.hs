import Control.Monad (forever, replicateM, unless)
import Control.Monad.Trans.State.Strict
import Pipes
import qualified Pipes.Prelude as P

data Alert = Spike { from, to :: Double } | Flat Double deriving Show

detect :: Monad m => Pipe Double Alert m r
detect = await >>= loop
  where
    loop prev = do
      x <- await
      if abs (x - prev) > 5 then yield (Spike prev x)
        else unless (x /= prev) (yield (Flat x))
      loop x

batches :: Functor m => Int -> Pipe a [a] m r
batches n = forever (replicateM n await >>= yield)

counted :: Monad m => Pipe a a (StateT Int m) r
counted = for cat $ \a -> lift (modify' (+ 1)) >> yield a

main :: IO ()
main = do
  readings <- P.toListM (P.stdinLn >-> P.takeWhile (/= "end") >-> P.mapFoldable words >-> P.read)
  print readings
  runEffect $ each readings >-> detect >-> P.print
  print . P.toList $ each readings >-> batches 3 >-> P.map maximum
  seen <- execStateT (runEffect (each [1 :: Int ..] >-> counted >-> P.filter ((== 0) . (`mod` 7)) >-> P.take 3 >-> P.show >-> P.stdoutLn)) 0
  putStrLn ("pulled " ++ show seen)
  runEffect $ for (P.zip (each "abc") (each readings >-> P.scan (+) 0 id)) (lift . print)
  getLine >>= putStrLn . ("unread: " ++)
