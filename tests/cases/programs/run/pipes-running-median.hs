import Pipes
import qualified Pipes.Prelude as P
import qualified Control.Foldl as L
import Data.List (insert)

median :: Monad m => Pipe Int Double m r
median = go []
  where
    go seen = do
      x <- await
      let s = insert x seen
          n = length s
      yield $ fromIntegral (s !! (n `div` 2) + s !! ((n - 1) `div` 2)) / 2
      go s

input :: Monad m => Producer Int m ()
input = each [12, 4, 5, 3, 8, 7, 40]

main :: IO ()
main = do
  runEffect $ input >-> median >-> P.show >-> P.stdoutLn
  print $ P.toList (P.zip input (input >-> P.drop 1) >-> P.filter (uncurry (<)))
  stats <- L.purely P.fold ((,,) <$> L.minimum <*> L.mean <*> L.length) (input >-> median)
  print stats
  runEffect $ for (input >-> P.take 2) $ \x -> lift (putStrLn (replicate x '*'))
  print $ L.fold ((,) <$> L.prefilter even L.list <*> L.premap (`mod` 3) L.set) [1 .. 10]
