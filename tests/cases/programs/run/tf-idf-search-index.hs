{-# LANGUAGE OverloadedStrings #-}
module Main where

import           Data.Char       (isAlphaNum)
import           Data.Foldable
import           Data.List       (sortOn)
import qualified Data.Map.Strict as M
import           Data.Maybe      (fromMaybe)
import qualified Data.Set        as S
import           Data.Text       (Text)
import qualified Data.Text       as T
import           Text.Printf

docs :: M.Map Int Text
docs = M.fromList $ zip [1 ..]
  [ "Lazy lists are streams; streams are lazy.", "Typed holes help with types"
  , "Folding lists, folding trees", "Trees of types and lists of trees!" ]

terms :: Text -> [Text]
terms = map stem . filter (`S.notMember` stop) . filter (not . T.null) . T.split (not . isAlphaNum) . T.toLower
  where stop = S.fromList (T.words "are of and with")
        stem w = fromMaybe w (asum [T.stripSuffix s w | s <- ["ing", "ed", "es", "s"]])

index :: M.Map Text (M.Map Int Double)
index = fmap weigh . M.unionsWith (M.unionWith (+)) $ [M.singleton t (M.singleton d 1) | (d, body) <- M.toList docs, t <- terms body]
  where weigh ps = (* log (fromIntegral (length docs) / fromIntegral (length ps))) <$> ps

search :: Text -> [(Int, Double)]
search q = sortOn (negate . snd) . M.toList . M.unionsWith (+) $ M.restrictKeys index (S.fromList (terms q))

complete :: Text -> [Text]
complete p = M.keys . M.takeWhileAntitone (p `T.isPrefixOf`) $ M.dropWhileAntitone (< p) index

main :: IO ()
main = do
  print (M.map M.keys index)
  for_ ["lazy trees", "TYPES", "monads"] $ \q -> do
    printf "%s\n" (T.center 20 '=' q)
    for_ (search q) $ \(d, s) -> printf "  #%d %.3f %s\n" d s (T.take 18 (docs M.! d) `T.snoc` '…')
  print (map complete ["l", "t", "z"])
