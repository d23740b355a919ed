import Control.Monad
import Control.Monad.Except
import Control.Monad.State.Strict
import Control.Monad.Writer.Strict
import Pipes
import Pipes.Core
import Pipes.Lift hiding (catchError)
import qualified Pipes.Parse as Parse
import qualified Pipes.Prelude as P

noisy :: MonadIO m => String -> [Int] -> Producer Int m ()
noisy name values = mapM_ (\n -> say name n >> yield n) values >> liftIO (putStr (name ++ "-end "))

say :: MonadIO m => String -> Int -> m ()
say name n = liftIO (putStr (name ++ show n ++ " "))

list :: Show a => Producer a IO () -> IO ()
list producer = P.toListM producer >>= print

main :: IO ()
main = do
  list (noisy "a" [1 .. 3] >-> P.tee (P.mapM_ (say "t")) >-> P.chain (say "o"))
  list (noisy "a" [1 .. 5] >-> P.tee (replicateM_ 2 (await >>= say "t")) >-> P.chain (say "o"))
  list (P.zip (noisy "a" [1 .. 3]) (noisy "b" [7, 8]))
  list (noisy "a" [1 .. 5] >-> P.scan (+) 0 show >-> P.take 3)
  list (noisy "a" [1, 2] >-> P.scanM (\s n -> s + n <$ say "s" n) (pure 0) pure >-> P.chain (say "o"))
  list (noisy "a" [1 .. 6] >-> P.dropWhile (< 2) >-> P.drop 1 >-> P.takeWhile (< 5))
  list (each ["1", "x", " 2", "3 "] >-> (P.read :: Pipe String Int IO ()))
  list (noisy "a" [1 .. 4] >-> P.findIndices even)
  list (enumerate (do { x <- Select (noisy "a" [1, 2]); y <- Select (noisy "b" [1 .. x]); guard (x + y > 2); pure (x, y) }))
  list (noisy "a" [1 .. 4] >-> (((+) <$> await <*> await) >~ cat))
  list (evalStateP 0 (for (noisy "a" [1 .. 3]) (\n -> modify (+ n) >> get >>= yield)))
  P.toListM' (runExceptP (for (noisy "a" [1 .. 3]) (\n -> when (n == 2) (throwError n) >> yield n))) >>= print
  runExceptT (P.toListM ((yield 1 >> throwError "no") `catchError` (yield . length))) >>= print
  runWriterT (P.toListM' (listen (censor reverse (for (each "abc") (\c -> tell [c] >> yield c))))) >>= print
  P.any (> 1) (noisy "a" [1 ..]) >>= print
  P.index 2 (noisy "a" [5 ..]) >>= print
  (,) <$> P.maximum (each "pipes") <*> P.last (each "") >>= print
  let server n = say "serve" n >> respond (n * 2) >>= server
      client = mapM request [1, 2, 3]
  runEffect (server +>> client) >>= print
  let pair = (\a b -> (,) <$> a <*> b) <$> Parse.draw <*> Parse.draw
  P.toListM' (Parse.parsed_ pair (noisy "a" [1 .. 5])) >>= print . fst
  list (noisy "a" [1 .. 5] >-> Parse.parseForever_ (Parse.skip >> Parse.draw))
  Parse.evalStateT (Parse.toParser (replicateM 3 await)) (noisy "a" [1, 2]) >>= print
