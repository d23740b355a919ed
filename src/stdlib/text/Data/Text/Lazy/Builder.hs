-- | Building lazy text from many pieces, each of which is copied once.
module Data.Text.Lazy.Builder
  ( Builder, toLazyText, toLazyTextWith, singleton, fromText, fromLazyText, fromString, flush
  ) where

import Data.String qualified as String
import Data.Text.Internal qualified as Strict
import Data.Text.Internal.Lazy (Text)
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence qualified as S

-- | Puts its pieces before the ones that follow.
newtype Builder = Builder ([Packed] -> [Packed])

instance Semigroup Builder where
  Builder first <> Builder second = Builder (\rest -> first (second rest))

instance Monoid Builder where
  mempty = Builder id

instance String.IsString Builder where
  fromString = fromString

instance Show Builder where
  show = show . toLazyText

instance Eq Builder where
  left == right = toLazyText left == toLazyText right

instance Ord Builder where
  compare left right = compare (toLazyText left) (toLazyText right)

toLazyText :: Builder -> Text
toLazyText (Builder pieces) = S.gather (pieces [])

-- | The size of the first buffer is only a hint, and there is no buffer here.
toLazyTextWith :: Int -> Builder -> Text
toLazyTextWith _ = toLazyText

singleton :: Char -> Builder
singleton = fromText . S.singleton

fromText :: Strict.Text -> Builder
fromText text = Builder (S.toChunks text ++)

fromLazyText :: Text -> Builder
fromLazyText text = Builder (S.toChunks text ++)

fromString :: String -> Builder
fromString = fromLazyText . S.pack

flush :: Builder
flush = Builder (Packed.empty :)
