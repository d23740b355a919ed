import Data.List
import Data.Ord

data Suit = Clubs | Diamonds | Hearts | Spades deriving (Eq, Ord, Enum, Bounded)
data Rank = Two | Three | Four | Five | Six | Seven | Eight | Nine | Ten | Jack | Queen | King | Ace
  deriving (Eq, Ord, Enum, Bounded, Show)
data Card = Rank `Of` Suit deriving (Eq, Ord)

instance Show Card where
  show (r `Of` s) = ["23456789TJQKA" !! fromEnum r, "♣♦♥♠" !! fromEnum s]
  showList cs = showChar '<' . showString (unwords (map show cs)) . showChar '>'

instance Read Card where
  readsPrec _ str = case dropWhile (== ' ') str of
    r : s : rest -> [(toEnum i `Of` toEnum j, rest) | Just i <- [elemIndex r "23456789TJQKA"], Just j <- [elemIndex s "CDHS"]]
    _ -> []

data Hand = High [Rank] | Pair Rank [Rank] | TwoPair Rank Rank Rank | Trips Rank
          | Straight Rank | Flush [Rank] | FullHouse Rank Rank | Quads Rank | StraightFlush Rank
  deriving (Eq, Ord, Show)

classify :: [Card] -> Hand
classify cs = case map (\g -> (length g, head g)) groups of
    (4, r) : _ -> Quads r
    [(3, a), (2, b)] -> FullHouse a b
    (3, r) : _ -> Trips r
    [(2, a), (2, b), (_, c)] -> TwoPair a b c
    (2, r) : ks -> Pair r (map snd ks)
    _ | flush, straight -> StraightFlush (head rs)
      | flush -> Flush rs
      | straight -> Straight (head rs)
      | otherwise -> High rs
  where rs = sortOn Down [r | r `Of` _ <- cs]
        groups = sortOn (Down . length) (group rs)
        flush = length (nub [s | _ `Of` s <- cs]) == 1
        straight = reverse rs `isInfixOf` [minBound ..]

main = interact $ unlines . map (report . map read . words) . lines
  where report cs = let best = maximumBy (comparing classify) [h | h <- subsequences cs, length h == 5]
                    in show best ++ " " ++ show (classify best)
