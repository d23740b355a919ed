{-# LANGUAGE ExistentialQuantification, BangPatterns #-}
-- | A small stream library. Import it qualified.
module Main (Stream, Step (..), main) where

import Prelude hiding (filter, map, take, zip)
import qualified Data.Foldable as F

data Step s a = Done | Skip s | Yield a s deriving Functor
data Stream a = forall s. Stream (s -> Step s a) s

instance Functor Stream where
  fmap f (Stream next s) = Stream (fmap f . next) s
  {-# INLINE fmap #-}

instance Foldable Stream where
  foldr f z (Stream next s0) = go s0
    where go s = case next s of
            Done -> z
            Skip s' -> go s'
            Yield a s' -> f a (go s')

from :: Num a => a -> Stream a
from = Stream (\ !n -> Yield n (n + 1))
{-# SPECIALISE from :: Int -> Stream Int #-}

filter :: (a -> Bool) -> Stream a -> Stream a
filter p (Stream next s0) = Stream step s0
  where step s | Yield a s' <- r, not (p a) = Skip s'
               | otherwise = r
          where r = next s

take :: Int -> Stream a -> Stream a
take n (Stream next s0) = Stream step (n, s0)
  where step (0, _) = Done
        step (k, s) = case next s of { Done -> Done; Skip t -> Skip (k, t); Yield a t -> Yield a (k - 1, t) }
{-# INLINE [1] take #-}
{-# RULES "take/take" forall a b s. take a (take b s) = take (min a b) s #-}

main :: IO ()
main = do
  let squares = (^ 2) <$> from (1 :: Int)
  print . F.toList . take 8 $ filter odd squares
  print (sum (take 10000 squares), length (take 3 (take 7 squares)))
  print (F.find (> 1000) squares, 144 `elem` squares, null squares)
  F.for_ (take 3 (from 0.5)) print
  print (maximum (take 0 squares))
