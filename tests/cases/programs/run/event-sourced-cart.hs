{-# LANGUAGE DuplicateRecordFields, NoFieldSelectors, OverloadedRecordDot, BlockArguments, LambdaCase #-}
{-# OPTIONS_GHC -Wall #-}
module Main (main) where

import Control.Monad (foldM_)
import Data.Map.Strict (Map)
import Data.Map.Strict qualified as Map
import Numeric.Natural (Natural)

data Product = Product {name :: String, cents :: Natural} deriving (Show, Eq, Ord)
data Customer = Customer {name :: String, vip :: Bool} deriving (Show)
data Cart = Cart {owner :: Customer, items :: Map Product Natural, closed :: Bool}

data Event = Added Product Natural | Removed Product Natural | Paid {total :: Natural}
  deriving (Show)

value :: Cart -> Natural
value cart = if cart.owner.vip then gross * 9 `div` 10 else gross
  where gross = sum [p.cents * n | (p, n) <- Map.toList cart.items]

apply :: Cart -> Event -> Either String Cart
apply = \cases
  Cart {closed = True} _ -> Left "cart is closed"
  c (Added p n) -> Right c {items = Map.insertWith (+) p n c.items}
  c (Removed p n) -> (\m -> c {items = m}) <$> Map.alterF (remove p n) p c.items
  c (Paid t) | t == value c -> Right c {closed = True}
             | otherwise -> Left ("owes " <> show (value c))
  where
    remove p n = \case
      Just k | k > n -> Right (Just (k - n))
             | k == n -> Right Nothing
      _ -> Left ("not enough " <> p.name)

main :: IO ()
main = do
  let tea = Product {name = "tea", cents = 350}
      pot = Product {name = "pot", cents = 2400}
      events = [Added tea 3, Added pot 1, Removed tea 5, Removed tea 1, Paid 3100, Paid 2790, Added tea 1]
      each f = foldM_ f (Cart (Customer "Ida" True) mempty False) events
  each \cart e -> do
    print e
    case apply cart e of
      Left why -> cart <$ putStrLn ("  refused: " <> why)
      Right c -> c <$ print (c.owner.name, value c, map (.name) (Map.keys c.items))
  print (tea.cents - pot.cents)
