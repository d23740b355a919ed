{-# LANGUAGE OverloadedStrings #-}

import Text.Pandoc.Builder
import Text.Pandoc.Walk

box :: RowSpan -> ColSpan -> Inlines -> Cell
box height width = cell AlignDefault height width . plain

rows :: [Row]
rows = map (Row nullAttr) [[box 2 2 "a", box 9 1 "b", box 0 0 "c", box 1 1 "d"], [box 1 5 "e"], [box 2 3 "f", box 1 3 "g"], []]

outline :: Row -> [(Int, Int, [Inline])]
outline (Row _ cells) = [(height, width, query pure content) | Cell _ _ (RowSpan height) (ColSpan width) content <- cells]

main :: IO ()
main = do
  let columns = replicate 4 (AlignLeft, ColWidthDefault)
      bodies = [TableBody nullAttr heads (take 1 rows) rows | heads <- [1, 2, 7, -1]]
  case toList (table emptyCaption columns (TableHead nullAttr rows) bodies (TableFoot nullAttr (reverse rows))) of
    [Table _ _ _ (TableHead _ top) fitted (TableFoot _ bottom)] -> do
      mapM_ (print . outline) (top ++ bottom)
      mapM_ (\(TableBody _ heads first rest) -> print heads >> mapM_ (print . outline) (first ++ rest)) fitted
    _ -> putStrLn "not a table"
  print (simpleFigureWith ("bird", [], []) "Heron" "heron.jpg" "At dawn")
  print [target | SimpleFigure _ _ target <- SimpleFigure nullAttr [] ("a", "b") : toList (para (image "c" "fig:d" "") <> para (image "e" "f" ""))]
