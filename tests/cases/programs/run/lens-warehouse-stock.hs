{-# LANGUAGE RankNTypes #-}
import Control.Lens hiding (parts)
import Control.Monad.State
import qualified Data.Map as M

data Part = Part { _qty :: Int, _price :: Double, _tags :: [String] } deriving Show
data Depot = Depot { _city :: String, _parts :: M.Map String Part } deriving Show

qty :: Lens' Part Int
qty = lens _qty (\p q -> p { _qty = q })
price :: Lens' Part Double
price f p = (\x -> p { _price = x }) <$> f (_price p)
tags :: Lens' Part [String]
tags = lens _tags (\p t -> p { _tags = t })
parts :: Lens' Depot (M.Map String Part)
parts = lens _parts (\d p -> d { _parts = p })

low :: Traversal' Depot Part
low = parts . traversed . filtered ((< 5) . _qty)

depot = Depot "Leeds" $ M.fromList
  [("bolt", Part 120 0.25 ["steel"]), ("gear", Part 3 8 ["steel", "heavy"]), ("belt", Part 1 4.5 [])]

main :: IO ()
main = do
  print $ depot ^? parts . ix "gear" . tags . _last
  print $ depot ^.. low . price
  print $ sumOf (parts . folded . to (\p -> fromIntegral (p ^. qty) * p ^. price)) depot
  print $ depot & low . price *~ 2 & parts . at "bolt" .~ Nothing
  print $ depot ^@.. parts . itraversed <. qty
  print $ has (parts . ix "cog") depot
  print . flip runState depot $ do
    parts . ix "bolt" . qty -= 20
    parts . at "cog" ?= Part 9 1 ["new"]
    zoom (parts . traverse) $ tags %= take 1
    uses parts M.size
  print $ (1, 2) & both +~ 1 & _2 %~ show
