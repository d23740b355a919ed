{-# LANGUAGE OverloadedStrings #-}
import Data.Function ((&))
import Data.Functor ((<&>))
import Data.List (transpose)
import qualified Data.Map.Strict as Map
import qualified Data.Set as Set
import Data.Text (Text)
import qualified Data.Text as T
import qualified Data.Text.IO as T
import Data.Text.Read (double, signed)
import System.IO (stderr)
import Text.Printf (printf)

box :: [[Text]] -> Text
box rows@(h : body) = T.unlines ([rule, line h, rule] ++ map line body ++ [rule])
  where
    ws = transpose rows <&> maximum . map T.length
    rule = "+" <> T.intercalate "+" [T.replicate (w + 2) "-" | w <- ws] <> "+"
    line cs = "| " <> T.intercalate " | " (zipWith3 id (T.justifyLeft : repeat T.justifyRight) ws (repeat ' ') & zipWith (&) cs) <> " |"

main :: IO ()
main = do
  _ : ls <- T.getContents <&> T.lines
  sales <- fmap concat . mapM parse $ zip [2 :: Int ..] ls
  let table = Map.fromListWith (Map.unionWith (+)) [(r, Map.singleton q v) | (r, q, v) <- sales]
      quarters = foldMap Map.keysSet table & Set.toAscList
      money = T.pack . printf "%.2f"
  T.putStr . box $ ("region" : quarters ++ ["all"]) :
    [r : [maybe "–" money (Map.lookup q m) | q <- quarters] ++ [money (sum m)] | (r, m) <- Map.toList table]
  where
    parse (n, l) = case T.strip <$> T.splitOn ";" l of
      [r, q, v] | Right (x, "") <- signed double v -> pure [(T.toTitle r, T.toUpper q, x)]
      _ -> [] <$ T.hPutStrLn stderr ("skipping line " <> T.pack (show n) <> ": " <> l)
