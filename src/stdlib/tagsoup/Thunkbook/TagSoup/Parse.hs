-- | From HTML, however malformed, to a lazy list of tags.
module Thunkbook.TagSoup.Parse
  ( ParseOptions (..), parseOptions, parseOptionsFast, parseOptionsEntities
  , parseTags, parseTagsOptions
  ) where

import Data.Bifunctor (first)
import Data.Char (isAlpha, isAlphaNum, isDigit, isHexDigit, isSpace, toLower)
import Data.List (foldl', isPrefixOf, stripPrefix)
import Data.Maybe (fromMaybe)
import Text.HTML.TagSoup.Entity
import Text.StringLike
import Thunkbook.TagSoup.Tag

data ParseOptions str = ParseOptions
  { optTagPosition :: Bool
  , optTagWarning :: Bool
  , optEntityData :: (str, Bool) -> [Tag str]
  , optEntityAttrib :: (str, Bool) -> (str, [Tag str])
  , optTagTextMerge :: Bool
  }

parseOptions, parseOptionsFast :: StringLike str => ParseOptions str
parseOptions = parseOptionsEntities (fmap fromString . lookupEntity . toString)
parseOptionsFast = parseOptions {optTagTextMerge = False}

parseOptionsEntities :: StringLike str => (str -> Maybe str) -> ParseOptions str
parseOptionsEntities meaning = ParseOptions False False inText inAttribute True
  where
    inText reference = let (text, warnings) = inAttribute reference in TagText text : warnings
    inAttribute (name, terminated) =
      let written = append name (fromString [';' | terminated])
       in case meaning written of
            Just text -> (text, [])
            Nothing -> (cons '&' written, [TagWarning (append (fromString "Unknown entity: ") name)])

parseTags :: StringLike str => str -> [Tag str]
parseTags = parseTagsOptions parseOptions

parseTagsOptions :: StringLike str => ParseOptions str -> str -> [Tag str]
parseTagsOptions options = merge . filter isWanted . from (1, 1) . pieces . toString
  where
    merge = if optTagTextMerge options then mergeTexts else id
    isWanted tag = optTagWarning options || not (isTagWarning tag)
    from _ [] = []
    from place@(row, column) ((source, piece) : later) =
      [TagPosition row column | optTagPosition options]
        ++ interpret options piece
        ++ from (foldl' advance place source) later

advance :: (Row, Column) -> Char -> (Row, Column)
advance (!row, !column) c = case c of
  '\n' -> (row + 1, 1)
  '\t' -> (row, column + 8 - (column - 1) `mod` 8)
  _ -> (row, column + 1)

mergeTexts :: StringLike str => [Tag str] -> [Tag str]
mergeTexts tags = case span isTagText tags of
  ([], []) -> []
  ([], tag : rest) -> tag : mergeTexts rest
  (texts, rest) -> TagText (innerText texts) : mergeTexts rest

-- | A construct of the source, with its character references still in it.
data Piece
  = Prose String
  | Verbatim String
  | Comment String
  | End String
  | -- | The flag says that the tag closes itself.
    Start String [(String, String)] Bool

interpret :: StringLike str => ParseOptions str -> Piece -> [Tag str]
interpret options piece = case piece of
  Prose text -> concatMap (either (optEntityData options) (pure . TagText)) (references text)
  Verbatim text -> [TagText (fromString text) | not (null text)]
  Comment text -> [TagComment (fromString text)]
  End name -> [TagClose (fromString name)]
  Start name attributes closesItself ->
    TagOpen (fromString name) [(fromString key, value raw) | (key, raw) <- attributes]
      : [TagClose (fromString name) | closesItself]
  where
    value = strConcat . map (either (fst . optEntityAttrib options) id) . references

-- | Plain text, between named references that say whether they end in a semicolon.
references :: StringLike str => String -> [Either (str, Bool) str]
references [] = []
references ('&' : '#' : rest)
  | (number, after) <- numeral rest, number `notElem` ["", "x", "X"] =
      Right (fromString (fromMaybe "?" (lookupNumericEntity number))) : references (fromMaybe after (stripPrefix ";" after))
  where
    numeral (mark : digits) | toLower mark == 'x' = first (mark :) (span isHexDigit digits)
    numeral digits = span isDigit digits
references ('&' : rest) | (name@(_ : _), after) <- span isAlphaNum rest = case after of
  ';' : more -> Left (fromString name, True) : references more
  _ -> Left (fromString name, False) : references after
references (c : rest) = let (plain, after) = break (== '&') rest in Right (fromString (c : plain)) : references after

-- | Each piece with its own source text.
pieces :: String -> [(String, Piece)]
pieces [] = []
pieces input = (source, piece) : later
  where
    (size, piece) = nextPiece input
    (source, rest) = splitAt size input
    later = case piece of
      Start name _ False | map toLower name == "script" -> script rest
      _ -> pieces rest
    script text =
      let code = takeUntil (isPrefixOf "</script" . map toLower) text
       in (code, Verbatim code) : pieces (drop (length code) text)

takeUntil :: (String -> Bool) -> String -> String
takeUntil stops text@(c : rest) | not (stops text) = c : takeUntil stops rest
takeUntil _ _ = ""

-- | The first piece of some input, and how many characters it takes.
nextPiece :: String -> (Int, Piece)
nextPiece input = case input of
  _ | "<!--" `isPrefixOf` input -> between "<!--" "-->" Comment
    | "<![CDATA[" `isPrefixOf` input -> between "<![CDATA[" "]]>" Verbatim
  '<' : '/' : c : _ | isAlpha c -> between "</" ">" (End . takeWhile isNamePart)
  '<' : '/' : c : _ | c /= '>' -> between "</" ">" Comment
  '<' : rest | opensTag rest -> let body = tagBody rest in (length body + 2, start body)
  '<' : '!' : _ -> between "<!" ">" Comment
  _ -> let text = take 1 input ++ takeWhile (/= '<') (drop 1 input) in (length text, Prose text)
  where
    opensTag (mark : c : _) | mark `elem` "!?" = isAlpha c
    opensTag rest = any isAlpha (take 1 rest)
    between open close make =
      let body = takeUntil (close `isPrefixOf`) (drop (length open) input)
       in (length (open ++ body ++ close), make body)

isNamePart :: Char -> Bool
isNamePart c = not (isSpace c) && c `notElem` "/="

-- | A @>@ within a quoted value does not end a tag.
tagBody :: String -> String
tagBody = go ' '
  where
    go previous (c : rest)
      | c `elem` "\"'" && (previous == '=' || isSpace previous) =
          let (quoted, after) = break (== c) rest in c : quoted ++ take 1 after ++ go c (drop 1 after)
      | c /= '>' = c : go c rest
    go _ _ = ""

start :: String -> Piece
start body = Start name (attributesOf inside) closesItself
  where
    (name, rest) = span isNamePart body
    ending = take 1 (reverse rest)
    -- A slash that ends an unquoted value is part of the value.
    closesItself = ending == "/" && attributesOf rest == attributesOf (init rest)
    inside = if closesItself || ending == "?" then init rest else rest

attributesOf :: String -> [(String, String)]
attributesOf input = case dropWhile (\c -> isSpace c || c == '/') input of
  [] -> []
  text@(c : _) | c `elem` "\"'" -> valued "" text
  c : text -> case fmap (dropWhile isSpace) (span isNamePart text) of
    (key, '=' : rest) -> valued (c : key) (dropWhile isSpace rest)
    (key, rest) -> (c : key, "") : attributesOf rest
  where
    valued key text =
      let (value, rest) = case text of
            quote : quoted | quote `elem` "\"'" -> drop 1 <$> break (== quote) quoted
            _ -> break isSpace text
       in (key, value) : attributesOf rest
