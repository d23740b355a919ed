import Control.Arrow (Kleisli (..))
import qualified Control.Foldl as L
import Data.Profunctor
import Data.Profunctor.Sieve
import Data.Profunctor.Traversing

-- | It defines only traverse', so wander is the class's own.
newtype Logged a b = Logged {runLogged :: a -> ([String], b)}

instance Profunctor Logged where dimap = dimapWandering'
instance Strong Logged where first' = firstTraversing
instance Choice Logged where left' = leftTraversing
instance Traversing Logged where traverse' (Logged step) = Logged (traverse step)

dimapWandering' :: (a -> b) -> (c -> d) -> Logged b c -> Logged a d
dimapWandering' before after (Logged step) = Logged (fmap after . step . before)

pair :: Traversing p => p a b -> p (a, a) (b, b)
pair = wander (\visit (x, y) -> (,) <$> visit x <*> visit y)

main :: IO ()
main = do
  print ((traverse' . pair) (+ 1) [(1, 2), (3, 4 :: Int)])
  print (runForget ((traverse' . right' . first') (Forget show)) [Right (1 :: Int, 'a'), Left (), Right (2, 'b')])
  runKleisli (pair (Kleisli print)) ('x', 'y') >>= print
  print (runLogged ((pair . first') (Logged (\n -> ([show n], n * 2)))) ((1 :: Int, 'a'), (2, 'b')))
  print (map' negate (Just (1 :: Int)), roam (fmap . fmap) succ ["ab"])
  print (sieve (Star (\n -> [n, n + 1])) (1 :: Int), cosieve (Costar sum) [1, 2 :: Int])
  print (L.fold (right' L.sum) [Right 1, Right (2 :: Int), Left 'a', Left 'b'], L.fold (right' L.sum) [Right 1 :: Either () Int])
