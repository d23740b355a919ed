{-# LANGUAGE PatternSynonyms #-}
import Data.Foldable (toList)
import Data.Sequence (Seq (..), (><))
import qualified Data.Sequence as Seq
import qualified Data.Set as Set

class Ord s => Puzzle s where
  moves :: s -> [(String, s)]
  solved :: s -> Bool

data Jugs = Jugs Int Int deriving (Eq, Ord, Show)
instance Puzzle Jugs where
  solved (Jugs _ b) = b == 4
  moves (Jugs a b) =
    [ ("fill 3", Jugs 3 b), ("fill 5", Jugs a 5), ("empty 3", Jugs 0 b), ("empty 5", Jugs a 0)
    , let t = min a (5 - b) in ("3 to 5", Jugs (a - t) (b + t))
    , let t = min b (3 - a) in ("5 to 3", Jugs (a + t) (b - t)) ]

newtype Slide = Slide (Seq Int) deriving (Eq, Ord, Show)
instance Puzzle Slide where
  solved (Slide s) = s == Seq.fromList [1, 2, 3, 4, 5, 0]
  moves (Slide s) =
    [ (show v, Slide (Seq.update i v (Seq.update j 0 s)))
    | Just i <- [Seq.elemIndexL 0 s], j <- [i - 3, i + 3] ++ [k | k <- [i - 1, i + 1], k `div` 3 == i `div` 3]
    , Just v <- [s Seq.!? j] ]

bfs :: Puzzle s => s -> Either Int (Seq String, s)
bfs s0 = go Set.empty (pure (Empty, s0)) where
  go seen Empty = Left (Set.size seen)
  go seen ((p, s) :<| q)
    | solved s = Right (p, s)
    | s `Set.member` seen = go seen q
    | otherwise = go (Set.insert s seen) (q >< Seq.fromList [(p :|> m, t) | (m, t) <- moves s])

main = do
  print (bfs (Jugs 0 0))
  mapM_ (print . bfs . Slide . Seq.fromList) [[4, 1, 2, 5, 0, 3], [1, 2, 3, 5, 4, 0]]
  either print (putStrLn . unwords . toList . fst) (bfs (Slide (Seq.fromList [4, 5, 0, 1, 2, 3])))
