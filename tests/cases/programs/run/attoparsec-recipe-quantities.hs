{-# LANGUAGE OverloadedStrings #-}
module Main where

import Control.Applicative (many, optional, (<|>))
import Data.Attoparsec.Text
import Data.Char (isAlpha)
import qualified Data.Map as Map
import Data.Text (Text)
import qualified Data.Text as T
import Prelude hiding (takeWhile)

data Ingredient = Ingredient { amount :: Double, unit :: Maybe Unit, what :: Text, note :: Maybe Text } deriving Show
data Unit = Gram | Cup | Spoon deriving (Show, Eq, Ord)

quantity :: Parser Double
quantity = mixed <|> fraction <|> double <|> 0.5 <$ char '½'
  where
    fraction = (\a b -> fromInteger a / fromInteger b) <$> decimal <* "/" <*> decimal
    mixed = (+) . fromInteger <$> decimal <* " " <*> fraction

unitP :: Parser Unit
unitP = choice [Gram <$ "g", Cup <$ (asciiCI "cup" <* optional "s"), Spoon <$ "tsp"] <* space

ingredient :: Parser Ingredient
ingredient = do
  q <- quantity <?> "quantity"
  skipWhile isHorizontalSpace
  u <- optional unitP
  w <- T.stripEnd <$> takeWhile1 (inClass "a-zA-Z -")
  n <- option Nothing (Just <$> ("(" *> takeTill (== ')') <* ")"))
  pure (Ingredient q u w n)

main :: IO ()
main = do
  let recipe = T.intercalate "\n" ["250g flour (sifted)", "1 1/2 Cups milk", "½ tsp salt", "3 green apples", "3/4 cup milk"]
      Right items = parseOnly (ingredient `sepBy` endOfLine <* endOfInput) recipe
  mapM_ print items
  print (Map.fromListWith (+) [((what i, unit i), 2 * amount i) | i <- items])
  print (parseOnly ingredient "some pepper")
  print (parse ingredient "2 eggs, beaten")
  print (parseOnly (match quantity) "1e2g")
