{-# LANGUAGE DerivingVia #-}
import Data.Monoid
import Data.Semigroup (Max(..), Min(..), stimes)
import Data.Ord
import Data.List (sort)
import GHC.Generics

newtype Points = Points Int
  deriving stock Show
  deriving newtype (Eq, Num)
  deriving (Semigroup, Monoid) via Sum Int
  deriving Ord via Down Int

newtype Best = Best Int deriving stock Show deriving (Semigroup, Monoid) via Max Int

newtype Suffixed a = Suffixed a
instance Show a => Show (Suffixed a) where show (Suffixed a) = show a ++ "min"

newtype Fastest = Fastest Int
  deriving Show via Suffixed Int
  deriving (Semigroup, Monoid) via Min Int

data Season = Season { total :: Points, best :: Best, firstGoal :: Fastest, unbeaten :: All }
  deriving stock (Show, Generic)
  deriving (Semigroup, Monoid) via Generically Season

match :: (Int, Int, Int) -> Season
match (f, a, t) = Season (case compare f a of GT -> 3; EQ -> 1; LT -> 0) (Best f) (Fastest t) (All (f >= a))

main :: IO ()
main = do
  print $ foldMap match [(2, 1, 33), (1, 1, 7), (4, 0, 58)]
  print $ match (1, 3, 80) <> match (2, 2, 12)
  print (mempty :: Season)
  print $ sort [4, 19, 7 :: Points]
  print $ stimes 4 (Points 3)
