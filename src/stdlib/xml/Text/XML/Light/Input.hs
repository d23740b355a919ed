-- | Reading XML. Nothing is refused: a missing end tag is supplied, and a stray one becomes text.
module Text.XML.Light.Input (parseXML, parseXMLDoc) where

import Data.List (find, isPrefixOf, unfoldr)
import Text.XML.Light.Lexer
import Text.XML.Light.Output (tagEnd)
import Text.XML.Light.Proc (onlyElems)
import Text.XML.Light.Types
import Thunkbook.Xml.Tokens

parseXML :: XmlSource s => s -> [Content]
parseXML = fst . siblings [] [] . tokenise . unfoldr uncons

parseXMLDoc :: XmlSource s => s -> Maybe Element
parseXMLDoc = find (not . isPrefixOf "?xml" . qName . elName) . onlyElems . parseXML

-- | The namespace of each prefix. No prefix stands for the default namespace.
type Namespaces = [(Maybe String, String)]

resolve :: Namespaces -> QName -> QName
resolve namespaces name = name {qURI = lookup (qPrefix name) namespaces >>= nonEmpty}
  where
    nonEmpty uri = if null uri then Nothing else Just uri

declaredBy :: Attr -> Namespaces
declaredBy (Attr (QName "xmlns" _ Nothing) uri) = [(Nothing, uri)]
declaredBy (Attr (QName prefix _ (Just "xmlns")) uri) = [(Just prefix, uri)]
declaredBy _ = []

-- | The contents up to the end tag of any of the enclosing elements, which is left unread.
siblings :: Namespaces -> [QName] -> [Token] -> ([Content], [Token])
siblings namespaces enclosing tokens = case tokens of
  [] -> ([], [])
  Leaf content : rest -> content `before` rest
  Close line name : rest
    | name `elem` enclosing -> ([], tokens)
    | otherwise -> Text (CData CDataText (tagEnd name "") (Just line)) `before` rest
  Open line name attributes closesItself : rest ->
    let inside = concatMap declaredBy attributes ++ namespaces
        (children, afterChildren)
          | closesItself = ([], rest)
          | otherwise = skipEnd name <$> siblings inside (name : enclosing) rest
        element = Element (resolve inside name) (map (resolveKey inside) attributes) children (Just line)
     in Elem element `before` afterChildren
  where
    before content rest = let (more, left) = siblings namespaces enclosing rest in (content : more, left)
    skipEnd name (Close _ closed : rest) | closed == name = rest
    skipEnd _ rest = rest

-- | The default namespace does not apply to attributes.
resolveKey :: Namespaces -> Attr -> Attr
resolveKey namespaces (Attr key value) = Attr (maybe key (const (resolve namespaces key)) (qPrefix key)) value
