-- | Makes the rows of a table fill a grid exactly, whatever their cells claim to span.
module Thunkbook.Pandoc.Grid
  ( normalizeTableHead, normalizeTableBody, normalizeTableFoot, placeRowSection, clipRows
  ) where

import Data.List (mapAccumL)
import Text.Pandoc.Definition

normalizeTableHead :: Int -> TableHead -> TableHead
normalizeTableHead width (TableHead attr rows) = TableHead attr (fitRows [width] rows)

normalizeTableFoot :: Int -> TableFoot -> TableFoot
normalizeTableFoot width (TableFoot attr rows) = TableFoot attr (fitRows [width] rows)

-- | No cell of the body may cross the line between the row heads and the other columns.
normalizeTableBody :: Int -> TableBody -> TableBody
normalizeTableBody width (TableBody attr (RowHeadColumns asked) top rows) =
  TableBody attr (RowHeadColumns heads) (fitRows [width] top) (fitRows [heads, width - heads] rows)
  where
    heads = max 0 (min width asked)

-- | Fits each row into sections of these widths. Short rows are filled out, and long ones cut.
fitRows :: [Int] -> [Row] -> [Row]
fitRows widths = snd . mapAccumL fitRow [replicate width 1 | width <- widths] . clipRows
  where
    fitRow overhangs (Row attr cells) =
      let placed = snd (mapAccumL fitSection (cells ++ repeat blank) overhangs)
       in (map fst placed, Row attr (concatMap snd placed))
    fitSection cells overhang =
      let (below, taken, unused) = placeRowSection overhang cells in (unused, (below, taken))
    blank = Cell nullAttr AlignDefault 1 1 []

-- | Given how many rows each column's cell in the row above spans, places cells in the free columns.
-- Gives the same figures for this row, the cells placed, and the cells left over.
placeRowSection :: [RowSpan] -> [Cell] -> ([RowSpan], [Cell], [Cell])
placeRowSection (above : others) cells
  | above > 1 =
      let (below, placed, unused) = placeRowSection others cells in (above - 1 : below, placed, unused)
placeRowSection overhang@(_ : _) (Cell attr alignment height (ColSpan asked) content : cells) =
  (replicate width rows ++ below, Cell attr alignment rows (ColSpan width) content : placed, unused)
  where
    rows = max 1 height
    width = length (takeWhile (<= 1) (take (max 1 asked) overhang))
    (below, placed, unused) = placeRowSection (drop width overhang) cells
placeRowSection _ cells = ([], [], cells)

-- | Shortens the cells that reach below the last row.
clipRows :: [Row] -> [Row]
clipRows rows = zipWith clipRow [length rows, length rows - 1 ..] rows
  where
    clipRow remaining (Row attr cells) = Row attr (map (clip (RowSpan remaining)) cells)
    clip most (Cell attr alignment height width content) =
      Cell attr alignment (max 1 (min most height)) width content
