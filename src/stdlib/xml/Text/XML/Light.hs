-- | A small XML library: reading, searching, building and writing.
module Text.XML.Light
  ( module Text.XML.Light.Types, module Text.XML.Light.Proc
  , module Text.XML.Light.Input, module Text.XML.Light.Output
  , Node (..), unode, unqual, add_attr, add_attrs
  ) where

import Text.XML.Light.Input
import Text.XML.Light.Output
import Text.XML.Light.Proc
import Text.XML.Light.Types

unqual :: String -> QName
unqual name = QName name Nothing Nothing

add_attr :: Attr -> Element -> Element
add_attr = add_attrs . pure

add_attrs :: [Attr] -> Element -> Element
add_attrs added element = element {elAttribs = added ++ elAttribs element}

-- | What an element can be made from: attributes, contents, or a pair of the two.
class Node t where
  node :: QName -> t -> Element

unode :: Node t => String -> t -> Element
unode name = node (unqual name)

holding :: (t -> [Content]) -> QName -> t -> Element
holding contents name value = Element name [] (contents value) Nothing

attributed :: Node t => (a -> [Attr]) -> QName -> (a, t) -> Element
attributed attributes name (given, contents) = add_attrs (attributes given) (node name contents)

instance Node () where node = holding (const [])
instance Node Content where node = holding pure
instance Node [Content] where node = holding id
instance Node Element where node = holding (pure . Elem)
instance Node [Element] where node = holding (map Elem)
instance Node CData where node = holding (pure . Text)
instance Node [CData] where node = holding (map Text)
instance Node String where node = holding (\text -> [Text blank_cdata {cdData = text}])
instance Node Attr where node name attribute = node name [attribute]
instance Node [Attr] where node name attributes = attributed id name (attributes, ())
instance Node ([Attr], Content) where node = attributed id
instance Node ([Attr], [Content]) where node = attributed id
instance Node ([Attr], Element) where node = attributed id
instance Node ([Attr], [Element]) where node = attributed id
instance Node ([Attr], CData) where node = attributed id
instance Node ([Attr], [CData]) where node = attributed id
instance Node ([Attr], String) where node = attributed id
instance Node (Attr, Content) where node = attributed pure
instance Node (Attr, Element) where node = attributed pure
instance Node (Attr, CData) where node = attributed pure
instance Node (Attr, String) where node = attributed pure
