-- | The string types that tags can hold.
module Text.StringLike (StringLike (..), fromString, castString) where

import qualified Data.ByteString.Char8 as Bytes
import qualified Data.ByteString.Lazy.Char8 as LazyBytes
import qualified Data.List as List
import Data.String (IsString (..))
import qualified Data.Text as Text
import qualified Data.Text.Lazy as LazyText
import Data.Typeable (Typeable)

class (Typeable a, Eq a, IsString a) => StringLike a where
  empty :: a
  empty = fromString ""

  cons :: Char -> a -> a
  cons = append . fromChar

  uncons :: a -> Maybe (Char, a)

  toString :: a -> String
  toString = List.unfoldr uncons

  fromChar :: Char -> a
  fromChar = fromString . pure

  strConcat :: [a] -> a

  strNull :: a -> Bool
  strNull = (== empty)

  append :: a -> a -> a
  append left right = strConcat [left, right]

  strMap :: (Char -> Char) -> a -> a
  strMap change = fromString . map change . toString

castString :: (StringLike a, StringLike b) => a -> b
castString = fromString . toString

instance StringLike [Char] where
  uncons = List.uncons
  toString = id
  strConcat = concat

instance StringLike Bytes.ByteString where
  uncons = Bytes.uncons
  strConcat = mconcat

instance StringLike LazyBytes.ByteString where
  uncons = LazyBytes.uncons
  strConcat = mconcat

instance StringLike Text.Text where
  uncons = Text.uncons
  strConcat = mconcat

instance StringLike LazyText.Text where
  uncons = LazyText.uncons
  strConcat = mconcat
