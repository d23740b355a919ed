import qualified Data.Map as M
import Control.Monad
import Data.List (sortOn)
import Data.Ratio
import Text.Printf

newtype Dist a = Dist { outcomes :: [(a, Rational)] } deriving Functor

instance Applicative Dist where
  pure x = Dist [(x, 1)]
  (<*>) = ap
instance Monad Dist where
  Dist xs >>= f = Dist [(y, p * q) | (x, p) <- xs, (y, q) <- outcomes (f x)]
instance MonadFail Dist where
  fail _ = Dist []

norm :: Ord a => Dist a -> Dist a
norm (Dist xs) = Dist . M.toList $ (/ sum m) <$> m where m = M.fromListWith (+) xs

uniform xs = Dist [(x, 1 % toInteger (length xs)) | x <- xs]

roll :: Int -> Dist [Int]
roll n = norm (sortOn negate <$> replicateM n (uniform [1 .. 6]))

battle :: Int -> Int -> Dist Int
battle a d = norm $ (\xs ys -> length (filter id (zipWith (>) xs ys))) <$> roll a <*> roll d

main :: IO ()
main = do
  forM_ [(1, 1), (2, 1), (3, 2)] $ \(a, d) -> do
    printf "%d v %d:" a d
    forM_ (outcomes (battle a d)) $ \(k, p) -> printf "  %d (%s = %.4f)" k (show p) (fromRational p :: Double)
    putChar '\n'
  print . outcomes . norm $ do
    ill <- Dist [(True, 0.01), (False, 0.99)]
    True <- let p = if ill then 0.95 else 0.05 in Dist [(True, p), (False, 1 - p)]
    return ill
