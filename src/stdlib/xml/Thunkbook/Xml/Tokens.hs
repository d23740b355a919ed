-- | XML as a flat list of tags and text. Any input gives some list.
module Thunkbook.Xml.Tokens (Token (..), tokenise) where

import Data.Char (chr, isSpace)
import Data.List (isPrefixOf, stripPrefix)
import Numeric (readDec, readHex)
import Text.XML.Light.Types

data Token
  = -- | The flag says that the tag closes itself.
    Open Line QName [Attr] Bool
  | Close Line QName
  | Leaf Content

tokenise :: String -> [Token]
tokenise = from 1 . normaliseLineEnds
  where
    from _ [] = []
    from line input = tokens ++ (next `seq` from next rest)
      where
        (tokens, consumed, rest) = step line input
        next = line + fromIntegral (length (filter (== '\n') consumed))

normaliseLineEnds :: String -> String
normaliseLineEnds ('\r' : '\n' : rest) = '\n' : normaliseLineEnds rest
normaliseLineEnds (c : rest) = (if c == '\r' then '\n' else c) : normaliseLineEnds rest
normaliseLineEnds [] = []

-- | The tokens of the next construct, the text inside it, and what follows it.
step :: Line -> String -> ([Token], String, String)
step line input
  | Just inside <- stripPrefix "<!--" input = giving (const []) (upTo "-->" inside)
  | Just inside <- stripPrefix "<![CDATA[" input = giving (leaf CDataVerbatim) (upTo "]]>" inside)
  | Just inside <- stripPrefix "<!" input =
      giving (\body -> leaf CDataRaw ("<!" ++ body ++ ">")) (declaration 0 inside)
  | Just inside <- stripPrefix "</" input =
      giving (\body -> [Close line (fst (qualifiedName body))]) (upTo ">" inside)
  | '<' : inside <- input = giving (\body -> [openTag line body]) (tagBody inside)
  | otherwise = giving (map (Leaf . either CRef (Text . text CDataText)) . decode) (break (== '<') input)
  where
    giving make (body, rest) = (make body, body, rest)
    text kind body = CData kind body (Just line)
    leaf kind body = [Leaf (Text (text kind body))]

prepend :: Char -> (String, String) -> (String, String)
prepend c ~(taken, rest) = (c : taken, rest)

upTo :: String -> String -> (String, String)
upTo _ [] = ("", "")
upTo end input@(c : rest) = maybe (prepend c (upTo end rest)) ("",) (stripPrefix end input)

-- | A declaration may hold others.
declaration :: Int -> String -> (String, String)
declaration _ [] = ("", "")
declaration 0 ('>' : rest) = ("", rest)
declaration depth (c : rest) = prepend c (declaration (depth + fromEnum (c == '<') - fromEnum (c == '>')) rest)

-- | A @>@ within quotes does not end a tag.
tagBody :: String -> (String, String)
tagBody = go Nothing
  where
    go _ [] = ("", "")
    go Nothing ('>' : rest) = ("", rest)
    go Nothing (c : rest) = prepend c (go (if c `elem` "\"'" then Just c else Nothing) rest)
    go (Just quote) (c : rest) = prepend c (go (if c == quote then Nothing else Just quote) rest)

qualifiedName :: String -> (QName, String)
qualifiedName input = case break (== ':') whole of
  (prefix, ':' : local) -> (QName local Nothing (Just prefix), rest)
  _ -> (QName whole Nothing Nothing, rest)
  where
    (whole, rest) = break (\c -> isSpace c || c `elem` "=/") (dropWhile isSpace input)

openTag :: Line -> String -> Token
openTag line body = Open line name (attributes rest) closesItself
  where
    closesItself = any (`isPrefixOf` reverse body) ["/", "?"]
    (name, rest) = qualifiedName (if closesItself then init body else body)

attributes :: String -> [Attr]
attributes input = case dropWhile (\c -> isSpace c || c == '/') input of
  [] -> []
  start ->
    let (key, afterKey) = qualifiedName start
        (raw, rest) = value (dropWhile isSpace afterKey)
     in Attr key (concatMap (either (\name -> "&" ++ name ++ ";") id) (decode raw)) : attributes rest
  where
    value ('=' : afterSign) = case dropWhile isSpace afterSign of
      quote : quoted | quote `elem` "\"'" -> upTo [quote] quoted
      bare -> break isSpace bare
    value rest = ("", rest)

-- | Runs of text, between the names of the entities that XML itself does not define.
decode :: String -> [Either String String]
decode [] = []
decode ('&' : afterSign)
  | (name, ';' : rest) <- break (== ';') afterSign =
      maybe (Left name :) withCharacter (entity name) (decode rest)
decode (c : rest) = withCharacter c (decode rest)

withCharacter :: Char -> [Either String String] -> [Either String String]
withCharacter c (Right run : later) = Right (c : run) : later
withCharacter c later = Right [c] : later

entity :: String -> Maybe Char
entity ('#' : 'x' : digits) = codePoint (readHex digits)
entity ('#' : digits) = codePoint (readDec digits)
entity name = lookup name [("lt", '<'), ("gt", '>'), ("amp", '&'), ("apos", '\''), ("quot", '"')]

codePoint :: [(Integer, String)] -> Maybe Char
codePoint [(number, "")] | number <= 0x10FFFF = Just (chr (fromInteger number))
codePoint _ = Nothing
