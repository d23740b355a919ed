{-# LANGUAGE NamedFieldPuns, MultiWayIf, StrictData #-}
import Data.List (mapAccumL)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))

data Side = Buy | Sell deriving (Show, Read, Eq)
data Order = Order { oid :: Int, side :: Side, limit :: Int, qty :: Int } deriving (Show, Read)
data Trade = Trade { maker, taker, px, size :: Int } deriving Show
data Book = Book { bids :: Map.Map (Down Int) [Order], asks :: Map.Map Int [Order] }

sweep :: Ord k => (k -> Bool) -> Order -> Map.Map k [Order] -> (Order, Map.Map k [Order], [Trade])
sweep crosses o levels = case Map.lookupMin levels of
  Just (k, m : ms) | qty o > 0 && crosses k ->
    let n = min (qty o) (qty m)
        left = if | n < qty m -> Just (m { qty = qty m - n } : ms)
                  | null ms -> Nothing
                  | otherwise -> Just ms
        (o', levels', ts) = sweep crosses o { qty = qty o - n } (Map.updateMin (const left) levels)
     in (o', levels', Trade (oid m) (oid o) (limit m) n : ts)
  _ -> (o, levels, [])

submit :: Book -> Order -> (Book, [Trade])
submit Book { bids, asks } o@Order { side, limit }
  | side == Buy, (r, asks', ts) <- sweep (<= limit) o asks = (Book (rest (Down limit) r bids) asks', ts)
  | (r, bids', ts) <- sweep (<= Down limit) o bids = (Book bids' (rest limit r asks), ts)
  where
    rest :: Ord k => k -> Order -> Map.Map k [Order] -> Map.Map k [Order]
    rest k r = if qty r == 0 then id else Map.insertWith (flip (++)) k [r]

main :: IO ()
main = do
  let orders = [Order i s p q | (i, (s, p, q)) <- zip [1 ..] (read "[(Sell,101,5),(Sell,102,10),(Buy,99,7),(Sell,101,3),(Buy,102,11),(Buy,98,4),(Sell,99,2)]")]
      (book, trades) = mapAccumL submit (Book mempty mempty) orders
  mapM_ print (concat trades)
  print (sum . map qty <$> bids book)
  print (asks book)
  print (Map.foldlWithKey (\acc (Down p) os -> acc + p * sum (map qty os)) 0 (bids book))
