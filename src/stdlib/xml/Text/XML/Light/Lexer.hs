-- | The types that XML can be read from.
module Text.XML.Light.Lexer (XmlSource (..)) where

import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import qualified Data.List as List
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText

class XmlSource s where
  uncons :: s -> Maybe (Char, s)

instance XmlSource [Char] where
  uncons = List.uncons

instance XmlSource Bytes.ByteString where
  uncons = Bytes.uncons

instance XmlSource LazyBytes.ByteString where
  uncons = LazyBytes.uncons

instance XmlSource Text.Text where
  uncons = Text.uncons

instance XmlSource LazyText.Text where
  uncons = LazyText.uncons
