{-# LANGUAGE OverloadedStrings, ViewPatterns #-}
import qualified Data.Text as T
import qualified Data.Text.IO as TIO
import qualified Data.Text.Read as TR
import Data.Text (Text)
import Data.Either (partitionEithers)
import Data.Foldable (for_)
import qualified Data.Map as Map

data Commit = Commit { kind :: Text, scope :: Maybe Text, subject :: Text, pr :: Maybe Int } deriving Show

parseCommit :: Text -> Either Text Commit
parseCommit l = case T.breakOn ": " l of
  (_, "") -> Left l
  (hd, T.drop 2 -> rest) ->
    let (k, sc) = T.span (/= '(') hd
        (s, n) = T.breakOn " #" rest
    in Right $ Commit (T.toLower k) (T.stripPrefix "(" sc >>= T.stripSuffix ")") (T.strip s) (num n)
  where
    num (T.stripPrefix " #" -> Just (TR.decimal -> Right (n, _))) = Just n
    num _ = Nothing

main :: IO ()
main = do
  (bad, good) <- partitionEithers . map parseCommit . T.lines <$> TIO.getContents
  for_ (Map.toList $ Map.fromListWith (flip (++)) [(kind c, [c]) | c <- good]) $ \(k, cs) -> do
    TIO.putStrLn $ T.center 36 '=' (" " <> T.toTitle k <> " ")
    for_ cs $ \c -> TIO.putStrLn $ T.concat
      [ T.justifyLeft 8 '.' (maybe "" T.toUpper (scope c)), subject c
      , foldMap (T.justifyRight 6 ' ' . T.pack . show) (pr c) ]
  print bad
  print (last good)
