-- | From shapes to indented, coloured text.
module Thunkbook.PrettySimple.Layout (layOut, layOutFor) where

import Data.Char (isPrint, ord)
import Data.List (dropWhileEnd, intercalate, intersperse)
import Numeric (showHex)
import System.IO (Handle, hIsTerminalDevice)
import Text.Read (readMaybe)
import Thunkbook.PrettySimple.Options
import Thunkbook.PrettySimple.Shape

data Piece
  = Text (Maybe Style) String
  | -- | A new line at some indent, or this text where its block fits on one line.
    Break Int String
  | Block [Piece]

layOut :: OutputOptions -> String -> String
layOut options text =
  withoutTrailingSpaces (replicate margin ' ' ++ write (outputOptionsPageWidth options) margin pieces)
  where
    margin = outputOptionsInitialIndent options
    pieces = case tighten (shapesOf text) of
      first : rest -> shape options 0 margin first ++ item options 0 margin rest
      [] -> []

-- | With 'CheckColorTty', only a terminal gets colours.
layOutFor :: Handle -> CheckColorTty -> OutputOptions -> String -> IO String
layOutFor handle check options text = do
  isColoured <- if check == CheckColorTty then hIsTerminalDevice handle else pure True
  pure (layOut (if isColoured then options else options {outputOptionsColorOptions = Nothing}) text)

withoutTrailingSpaces :: String -> String
withoutTrailingSpaces text = case span (== ' ') text of
  (_, "") -> ""
  (_, '\n' : rest) -> '\n' : withoutTrailingSpaces rest
  (spaces, c : rest) -> spaces ++ c : withoutTrailingSpaces rest

-- | Simple shapes stay on the line where they begin.
isSimple :: Shape -> Bool
isSimple (Group _ _ []) = True
isSimple (Group _ _ [[only]]) = isSimple only
isSimple Group {} = False
isSimple _ = True

-- | Drops the space before a shape that is not simple, since a break takes its place.
tighten :: [Shape] -> [Shape]
tighten (Plain text : rest@(next : _))
  | not (isSimple next) = Plain (dropWhileEnd (== ' ') text) : tighten rest
tighten (first : rest) = first : tighten rest
tighten [] = []

-- | The shapes between two commas. The depth counts the brackets round them, to choose colours.
item :: OutputOptions -> Int -> Int -> [Shape] -> [Piece]
item options depth margin = concatMap place . tighten
  where
    deeper = margin + outputOptionsIndentAmount options
    place part
      | isSimple part = shape options depth (margin + 2) part
      | otherwise = Break deeper " " : shape options depth deeper part

shape :: OutputOptions -> Int -> Int -> Shape -> [Piece]
shape options depth margin part = blockIfCompact $ case part of
  Plain text -> inLines (Text Nothing) text
  Number text -> [styled colorNum text]
  Quoted quote text ->
    let contents = if quote == '"' then unescape (outputOptionsStringStyle options) text else text
        mark = styled colorQuote [quote]
     in mark : inLines (styled colorString) contents ++ [mark]
  Group open close items -> bracket open : inside items ++ [bracket close]
  where
    isCompact = outputOptionsCompact options
    blockIfCompact pieces = if isCompact then [Block pieces] else pieces
    inLines make = intersperse (Break margin " ") . map make . splitLines
    space = Text Nothing " "
    styled pick = Text (pick <$> outputOptionsColorOptions options)
    bracket c = styled (rainbow depth) [c]

    inside [] = []
    inside [shapes] | all isSimple shapes =
      space : concatMap (shape options (depth + 1) margin) shapes ++ [space]
    inside items = intercalate comma (map spaced items) ++ [end]

    spaced shapes = [space | any needsSpace (take 1 shapes)] ++ item options (depth + 1) margin shapes
    needsSpace (Plain (' ' : _)) = False
    needsSpace first = isSimple first
    comma = [Break margin "" | not isCompact] ++ [bracket ',']
    end = if outputOptionsCompactParens options then space else Break margin " "

rainbow :: Int -> ColorOptions -> Style
rainbow depth colors = case colorRainbowParens colors of
  [] -> colorNull
  styles -> cycle styles !! depth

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
    upToBreak (Block inside : rest) = upToBreak (inside ++ rest)
    upToBreak _ = ""

paint :: String -> Style -> String
paint text style = "\ESC[" ++ intercalate ";" (map show (0 : codes)) ++ "m" ++ text ++ "\ESC[0m"
  where
    codes = [fromEnum color + if intensity == Vivid then 90 else 30 | Just (color, intensity) <- [styleColor style]] ++ effects
    effects = [code | (code, isOn) <- [(1, styleBold), (3, styleItalic), (4, styleUnderlined)], isOn style]
