-- | From shapes to indented, coloured text.
module Thunkbook.PrettySimple.Layout (layOut) where

import Data.Char (isPrint, isSpace, ord)
import Data.List (dropWhileEnd, intercalate, intersperse)
import Numeric (showHex)
import Text.Read (readMaybe)
import Thunkbook.PrettySimple.Options
import Thunkbook.PrettySimple.Shape

data Piece
  = Text (Maybe Style) String
  | -- | A new line at some indent, or this text where its block fits on one line.
    Break Int String
  | Block [Piece]

layOut :: OutputOptions -> String -> String
layOut options text = replicate margin ' ' ++ write (outputOptionsPageWidth options) margin pieces
  where
    margin = outputOptionsInitialIndent options
    pieces = case trim (shapesOf text) of
      first : rest -> shape options 0 margin first ++ item options 0 margin rest
      [] -> []

-- | Simple shapes stay on the line where they begin.
isSimple :: Shape -> Bool
isSimple (Group _ _ []) = True
isSimple (Group _ _ [[only]]) = isSimple only
isSimple Group {} = False
isSimple _ = True

-- | Drops the spaces that a line break or a bracket's own spacing replaces.
trim :: [Shape] -> [Shape]
trim shapes = [result | (previous, this, next) <- zip3 (True : breaks) shapes (drop 1 breaks ++ [True]), result <- cut previous this next]
  where
    breaks = map (not . isSimple) shapes
    cut previous (Plain text) next =
      let kept = (if previous then dropWhile isSpace else id) ((if next then dropWhileEnd isSpace else id) text)
       in [Plain kept | not (null kept)]
    cut _ other _ = [other]

item :: OutputOptions -> Int -> Int -> [Shape] -> [Piece]
item options depth margin = blockIfCompact . concatMap place
  where
    deeper = margin + outputOptionsIndentAmount options
    place part
      | isSimple part = shape options depth margin part
      | otherwise = Break deeper " " : shape options depth deeper part
    blockIfCompact pieces = if outputOptionsCompact options then [Block pieces] else pieces

shape :: OutputOptions -> Int -> Int -> Shape -> [Piece]
shape options depth margin part = case part of
  Plain text -> [Text Nothing text]
  Number text -> [styled colorNum text]
  Quoted quote text ->
    let contents = if quote == '"' then unescape (outputOptionsStringStyle options) text else text
        continued = Text Nothing ('\n' : replicate (margin + if depth > 0 then 2 else 0) ' ')
        body = intersperse continued (map (styled colorString) (splitLines contents))
     in styled colorQuote [quote] : body ++ [styled colorQuote [quote]]
  Group open close [] -> [bracket open, bracket close]
  Group open close items ->
    let trimmed = map trim items
        inside shapes = [space | all isSimple (take 1 shapes)] ++ item options (depth + 1) margin shapes
        comma = [Break margin "" | not (outputOptionsCompact options)] ++ [bracket ',']
        isOneLine = length items == 1 && all (all isSimple) items
        end = if isOneLine || outputOptionsCompactParens options then space else Break margin " "
     in bracket open : intercalate comma (map inside trimmed) ++ [end, bracket close]
  where
    space = Text Nothing " "
    styled pick = Text (pick <$> outputOptionsColorOptions options)
    bracket c = styled (\colors -> (cycle (colorRainbowParens colors ++ [colorNull | null (colorRainbowParens colors)])) !! depth) [c]

splitLines :: String -> [String]
splitLines text = lines (text ++ "\n")

unescape :: StringOutputStyle -> String -> String
unescape style text = case (style, readMaybe ('"' : text ++ "\"")) of
  (DoNotEscapeNonPrintable, Just meant) -> meant
  (EscapeNonPrintable, Just meant) -> concatMap visible meant
  _ -> text
  where
    visible c = if isPrint c || c == '\n' then [c] else "\\x" ++ showHex (ord c) ""

-- | A block goes on one line if it fits there, with whatever follows it up to the next break.
write :: Int -> Int -> [Piece] -> String
write width column pieces = case pieces of
  [] -> ""
  Text style text : rest -> maybe text (paint text) style ++ write width (column + length text) rest
  Break margin _ : rest -> '\n' : replicate margin ' ' ++ write width margin rest
  Block inside : rest
    | null (drop (width - column) (upToBreak (flatten inside ++ rest))) -> write width column (flatten inside ++ rest)
    | otherwise -> write width column (inside ++ rest)
  where
    flatten = concatMap $ \piece -> case piece of
      Break _ text -> [Text Nothing text]
      Block inside -> flatten inside
      Text {} -> [piece]
    upToBreak (Text _ text : rest) = text ++ upToBreak rest
    upToBreak _ = ""

paint :: String -> Style -> String
paint text style = "\ESC[" ++ intercalate ";" (map show (0 : codes)) ++ "m" ++ text ++ "\ESC[0m"
  where
    codes = [fromEnum color + if intensity == Vivid then 90 else 30 | Just (color, intensity) <- [styleColor style]] ++ effects
    effects = [code | (code, isOn) <- [(1, styleBold), (3, styleItalic), (4, styleUnderlined)], isOn style]
