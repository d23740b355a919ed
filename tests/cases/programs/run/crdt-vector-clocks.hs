{-# LANGUAGE DerivingVia #-}
import Data.Coerce (coerce)
import Data.List (nub, permutations)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Semigroup (Max (..))
import Data.Set (Set, (\\))
import qualified Data.Set as Set
import GHC.Generics (Generic, Generically (..))

newtype MergeMap k v = MergeMap (Map k v)
instance (Ord k, Semigroup v) => Semigroup (MergeMap k v) where
  (<>) = coerce (Map.unionWith @k @v (<>))
instance (Ord k, Semigroup v) => Monoid (MergeMap k v) where
  mempty = MergeMap Map.empty

newtype Clock = Clock (Map Char Int)
  deriving stock (Eq, Show)
  deriving (Semigroup, Monoid) via MergeMap Char (Max Int)

data Replica = Replica { clock :: Clock, added, removed :: Set String }
  deriving stock (Eq, Show, Generic)
  deriving (Semigroup, Monoid) via Generically Replica

order :: Clock -> Clock -> Maybe Ordering
order (Clock a) (Clock b) = case (a `le` b, b `le` a) of
    (True, True) -> Just EQ
    (True, _) -> Just LT
    (_, True) -> Just GT
    _ -> Nothing
  where le = Map.isSubmapOfBy (<=)

edit :: Char -> String -> Replica -> Replica
edit who (op : item) r@Replica { clock = Clock c } = change { clock = Clock (Map.insertWith (+) who 1 c) }
  where change | op == '+' = r { added = Set.insert item (added r) }
               | otherwise = r { removed = Set.insert item (removed r) }

main :: IO ()
main = do
  let base = edit 'a' "+milk" mempty
      rs = [edit 'a' "+eggs" base, edit 'b' "-milk" (edit 'b' "+jam" base), base]
      merged = mconcat rs
  mapM_ print [[order (clock p) (clock q) | q <- rs] | p <- rs]
  print merged
  print (added merged \\ removed merged, length (nub (map mconcat (permutations rs))))
