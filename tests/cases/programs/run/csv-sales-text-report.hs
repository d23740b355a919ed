{-# LANGUAGE OverloadedStrings, OverloadedRecordDot, ImportQualifiedPost #-}
module Main (main) where

import Data.Bifunctor (first)
import Data.Either (partitionEithers)
import Data.Foldable (traverse_)
import Data.List.NonEmpty qualified as NE
import Data.Text (Text)
import Data.Text qualified as T
import Data.Text.IO qualified as TIO
import Data.Text.Read qualified as TR
import Text.Printf

data Sale = Sale { region :: Text, units :: Int, price :: Double } deriving (Show)

field :: TR.Reader a -> Text -> Either String a
field r t = r (T.strip t) >>= \(v, rest) ->
  if T.null rest then Right v else Left ("trailing " <> show rest)

parseRow :: Int -> Text -> Either String Sale
parseRow n row = first (printf "line %d: %s" n) $ case T.splitOn "," row of
  [r, u, p] -> Sale (T.toTitle (T.dropAround (== '"') r)) <$> field (TR.signed TR.decimal) u <*> field TR.double p
  cols -> Left (show (length cols) <> " columns")

main :: IO ()
main = do
  header : rows <- T.lines <$> TIO.getContents
  print (T.split (== ',') header)
  let (errs, sales) = partitionEithers (zipWith parseRow [2 ..] rows)
  traverse_ putStrLn errs
  flip traverse_ (NE.groupAllWith (.region) sales) $ \g ->
    printf "%-12s|%4d|%+10.2f\n" (NE.head g).region (sum ((.units) <$> g)) (sum [fromIntegral s.units * s.price | s <- NE.toList g])
  print (last sales) { units = -1 }
