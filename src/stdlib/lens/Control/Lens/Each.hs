{-# LANGUAGE DefaultSignatures #-}
{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | A traversal of every element of a container, whether or not it is Traversable.
module Control.Lens.Each (Each (..)) where

import Control.Lens.Type
import Data.Array (Array, Ix)
import Data.Bitraversable
import Data.ByteString qualified as Bytes
import Data.ByteString.Lazy qualified as LazyBytes
import Data.Functor.Identity
import Data.IntMap (IntMap)
import Data.List.NonEmpty (NonEmpty)
import Data.Map (Map)
import Data.Sequence (Seq)
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Text.Lazy qualified as LazyText
import Data.Tree (Tree)
import Data.Word (Word8)

class Each s t a b | s -> a, t -> b, s b -> t, t a -> s where
  each :: Traversal s t a b
  default each :: (Traversable g, s ~ g a, t ~ g b) => Traversal s t a b
  each = traverse

instance Each [a] [b] a b

instance Each (NonEmpty a) (NonEmpty b) a b

instance Each (Maybe a) (Maybe b) a b

instance Each (Identity a) (Identity b) a b

instance Each (Seq a) (Seq b) a b

instance Each (Tree a) (Tree b) a b

instance Each (IntMap a) (IntMap b) a b

instance c ~ d => Each (Map c a) (Map d b) a b

instance (Ix i, i ~ j) => Each (Array i a) (Array j b) a b

instance (a ~ Char, b ~ Char) => Each Text Text a b where
  each visit text = Text.pack <$> traverse visit (Text.unpack text)

instance (a ~ a', b ~ b') => Each (Either a a') (Either b b') a b where
  each visit = bitraverse visit visit

instance (a ~ a2, b ~ b2) =>
  Each (a, a2) (b, b2) a b where
  each visit ~(a, b) = (,) <$> visit a <*> visit b

instance (a ~ a2, a ~ a3, b ~ b2, b ~ b3) =>
  Each (a, a2, a3) (b, b2, b3) a b where
  each visit ~(a, b, c) = (,,) <$> visit a <*> visit b <*> visit c

instance (a ~ a2, a ~ a3, a ~ a4, b ~ b2, b ~ b3, b ~ b4) =>
  Each (a, a2, a3, a4) (b, b2, b3, b4) a b where
  each visit ~(a, b, c, d) = (,,,) <$> visit a <*> visit b <*> visit c <*> visit d

instance (a ~ a2, a ~ a3, a ~ a4, a ~ a5, b ~ b2, b ~ b3, b ~ b4, b ~ b5) =>
  Each (a, a2, a3, a4, a5) (b, b2, b3, b4, b5) a b where
  each visit ~(a, b, c, d, e) = (,,,,) <$> visit a <*> visit b <*> visit c <*> visit d <*> visit e

instance (a ~ Char, b ~ Char) => Each LazyText.Text LazyText.Text a b where
  each visit whole = LazyText.pack <$> traverse visit (LazyText.unpack whole)

instance (a ~ Word8, b ~ Word8) => Each Bytes.ByteString Bytes.ByteString a b where
  each visit whole = Bytes.pack <$> traverse visit (Bytes.unpack whole)

instance (a ~ Word8, b ~ Word8) => Each LazyBytes.ByteString LazyBytes.ByteString a b where
  each visit whole = LazyBytes.pack <$> traverse visit (LazyBytes.unpack whole)
