-- | Writing XML, as it is or indented.
module Text.XML.Light.Output
  ( showTopElement, showContent, showElement, showCData, showQName, showAttr
  , ppTopElement, ppContent, ppElement, ppcTopElement, ppcContent, ppcElement
  , ConfigPP, defaultConfigPP, prettyConfigPP, useShortEmptyTags, useExtraWhiteSpace
  , tagEnd, xml_header
  ) where

import Data.Char (isPrint, ord)
import Data.List (isPrefixOf, stripPrefix)
import Text.XML.Light.Types

data ConfigPP = ConfigPP {isShortWhenEmpty :: QName -> Bool, indents :: Bool}

defaultConfigPP, prettyConfigPP :: ConfigPP
defaultConfigPP = ConfigPP (const True) False
prettyConfigPP = ConfigPP (const True) True

useShortEmptyTags :: (QName -> Bool) -> ConfigPP -> ConfigPP
useShortEmptyTags test config = config {isShortWhenEmpty = test}

useExtraWhiteSpace :: Bool -> ConfigPP -> ConfigPP
useExtraWhiteSpace wanted config = config {indents = wanted}

xml_header :: String
xml_header = "<?xml version='1.0' ?>"

showTopElement, showElement, ppTopElement, ppElement :: Element -> String
showTopElement = (xml_header ++) . showElement
showElement = showContent . Elem
ppTopElement = ppcTopElement prettyConfigPP
ppElement = ppContent . Elem

showContent, ppContent :: Content -> String
showContent = ppcContent defaultConfigPP
ppContent = ppcContent prettyConfigPP

ppcTopElement, ppcElement :: ConfigPP -> Element -> String
ppcTopElement config element = xml_header ++ "\n" ++ ppcElement config element ++ "\n"
ppcElement config = ppcContent config . Elem

ppcContent :: ConfigPP -> Content -> String
ppcContent config content = write config "" content ""

write :: ConfigPP -> String -> Content -> ShowS
write _ _ (CRef name) = showString ("&" ++ name ++ ";")
write config margin (Text text)
  | cdVerbatim text == CDataText && indents config = showString (margin ++ concatMap realign shown)
  | otherwise = showString (margin ++ shown)
  where
    shown = showCData text
    realign c = if c == '\n' then c : margin else [c]
write config margin (Elem (Element name attributes contents _)) = showString (margin ++ opening) . rest
  where
    opening = '<' : unwords (showQName name : map showAttr attributes)
    (lineEnd, deeper) = if indents config then ("\n", "  " ++ margin) else ("", "")
    writeLine content = write config deeper content . showString lineEnd
    rest = case contents of
      [] | "?" `isPrefixOf` qName name -> showString " ?>"
         | isShortWhenEmpty config name -> showString " />"
      [only@(Text _)] -> showChar '>' . write config "" only . tagEnd name
      _ -> showString ('>' : lineEnd) . foldr ((.) . writeLine) id contents . showString margin . tagEnd name

tagEnd :: QName -> ShowS
tagEnd name = showString ("</" ++ showQName name ++ ">")

showQName :: QName -> String
showQName name = maybe "" (++ ":") (qPrefix name) ++ qName name

showAttr :: Attr -> String
showAttr (Attr key value) = showQName key ++ "=\"" ++ concatMap escape value ++ "\""

showCData :: CData -> String
showCData (CData kind text _) = case kind of
  CDataText -> concatMap escape text
  CDataVerbatim -> "<![CDATA[" ++ splitTerminators text ++ "]]>"
  CDataRaw -> text

-- | A section cannot hold its own terminator, so one is split across two sections.
splitTerminators :: String -> String
splitTerminators text = case (stripPrefix "]]>" text, text) of
  (Just rest, _) -> "]]]]><![CDATA[>" ++ splitTerminators rest
  (_, c : rest) -> c : splitTerminators rest
  _ -> ""

escape :: Char -> String
escape '<' = "&lt;"
escape '>' = "&gt;"
escape '&' = "&amp;"
escape '"' = "&quot;"
escape c
  | c /= '\'' && (isPrint c || c `elem` "\n\r") = [c]
  | otherwise = "&#" ++ show (ord c) ++ ";"
