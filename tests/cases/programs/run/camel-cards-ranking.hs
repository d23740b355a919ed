import Data.List
import Data.Ord (comparing, Down(..))
import Data.Maybe (fromJust)

data Kind = High | Pair | TwoPair | Three | FullHouse | Four | Five
  deriving (Eq, Ord, Show, Enum, Bounded)

kind :: String -> Kind
kind h = case sortOn Down . map length . group $ sort h of
  [5]     -> Five
  4 : _   -> Four
  [3, 2]  -> FullHouse
  3 : _   -> Three
  2:2:_   -> TwoPair
  2 : _   -> Pair
  _       -> High

jokerKind h = maximum [kind (map (\c -> if c == 'J' then r else c) h) | r <- nub h]

winnings order k = sum . zipWith (*) [1 ..] . map snd . sortBy (comparing (k . fst) <> comparing (map rank . fst))
  where rank = fromJust . (`elemIndex` order)

main = do
  hands <- map ((\[a, b] -> (a, read b :: Int)) . words) . lines <$> getContents
  mapM_ (\(h, _) -> print (h, kind h, jokerKind h)) hands
  print $ winnings "23456789TJQKA" kind hands
  print $ winnings "J23456789TQKA" jokerKind hands
