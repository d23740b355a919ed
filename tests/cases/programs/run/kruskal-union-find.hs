import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.List (sortOn)
import Data.Ix

data Town = Ayr | Bath | Crewe | Derby | Ely | Frome deriving (Show, Eq, Ord, Enum, Bounded, Ix)

roads :: [(Town, Town, Int)]
roads = [(Ayr, Crewe, 240), (Bath, Frome, 14), (Crewe, Derby, 52), (Derby, Ely, 98),
         (Bath, Derby, 139), (Frome, Ely, 172), (Ayr, Derby, 281), (Bath, Crewe, 144)]

kruskal :: forall v w. (Ix v, Bounded v, Ord w) => [(v, v, w)] -> ([(v, v, w)], [(v, v)])
kruskal es = runST go
  where
    everything = (minBound, maxBound)
    go :: forall s. ST s ([(v, v, w)], [(v, v)])
    go = do
      parent <- newListArray everything (range everything) :: ST s (STArray s v v)
      let root v = do
            p <- readArray parent v
            if p == v then pure v else do
              r <- root p
              r <$ writeArray parent v r
      kept <- flip filterM (sortOn (\(_, _, w) -> w) es) $ \(a, b, _) -> do
        ra <- root a
        rb <- root b
        when (ra /= rb) $ writeArray parent ra rb
        pure (ra /= rb)
      (,) kept <$> getAssocs parent

main :: IO ()
main = do
  let (tree, parents) = kruskal roads
  mapM_ print tree
  print (sum [w | (_, _, w) <- tree])
  print parents
