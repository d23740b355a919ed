{-# LANGUAGE OverloadedLists, TypeFamilies #-}
import qualified Data.List as List
import GHC.Exts (IsList (..))
import Text.Printf (printf)

newtype Clock = Clock Int deriving (Eq, Ord, Num)
instance Show Clock where show (Clock m) = uncurry (printf "%02d:%02d") (m `quotRem` 60)

infix 7 .:
(.:) :: Int -> Int -> Clock
h .: m = Clock (h * 60 + m)

infix 5 :..
data Span a = a :.. a deriving (Eq, Ord, Show)
newtype Spans a = Spans [Span a] deriving (Eq, Show)

instance Ord a => IsList (Spans a) where
  type Item (Spans a) = Span a
  toList (Spans s) = s
  fromList = Spans . merge . List.sort . filter (\(a :.. b) -> a < b)
    where merge ((a :.. b) : (c :.. d) : r) | c <= b = merge ((a :.. max b d) : r)
          merge (s : r) = s : merge r
          merge _ = []

instance Ord a => Semigroup (Spans a) where Spans a <> Spans b = fromList (a ++ b)
instance Ord a => Monoid (Spans a) where mempty = []

(/\) :: Ord a => Spans a -> Spans a -> Spans a
Spans xs /\ Spans ys = fromList [max a c :.. min b d | a :.. b <- xs, c :.. d <- ys]

free :: Spans Clock -> Spans Clock
free (Spans s) = fromList (zipWith (:..) (0 : [b | _ :.. b <- s]) ([a | a :.. _ <- s] ++ [24 .: 0]))

main :: IO ()
main = do
  let ana = [9 .: 0 :.. 10 .: 30, 10 .: 15 :.. 11 .: 0, 15 .: 0 :.. 16 .: 0] :: Spans Clock
      raj = [12 .: 0 :.. 13 .: 5, 15 .: 45 :.. 18 .: 0]
  print ana
  print (ana /\ raj)
  mapM_ (\(a :.. b) -> print (a, b - a)) (toList (free (ana <> raj) /\ [8 .: 30 :.. 17 .: 0]))
  print (free (free ana) == ana, mconcat [['a' :.. 'f'], ['c' :.. 'k', 'x' :.. 'z']] :: Spans Char)
