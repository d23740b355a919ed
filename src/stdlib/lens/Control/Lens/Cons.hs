{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | The two ends of anything that is like a list.
module Control.Lens.Cons
  ( Cons (..), Snoc (..), pattern (:<), pattern (:>), cons, snoc, (<|), (|>), uncons, unsnoc
  , _head, _tail, _init, _last
  ) where

import Control.Lens.Fold
import Control.Lens.Prism
import Control.Lens.Review
import Control.Lens.Tuple
import Control.Lens.Type
import Data.ByteString qualified as Bytes
import Data.ByteString.Lazy qualified as LazyBytes
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Text.Lazy qualified as LazyText
import Data.Word (Word8)

infixr 5 <|, `cons`, :<
infixl 5 |>, `snoc`, :>

class Cons s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _Cons :: Prism s t (a, s) (b, t)

class Snoc s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _Snoc :: Prism s t (s, a) (t, b)

pattern (:<) :: Cons b b a a => a -> b -> b
pattern first :< rest <- (uncons -> Just (first, rest))
  where
    first :< rest = cons first rest

pattern (:>) :: Snoc a a b b => a -> b -> a
pattern rest :> final <- (unsnoc -> Just (rest, final))
  where
    rest :> final = snoc rest final

cons :: Cons s s a a => a -> s -> s
cons first rest = _Cons # (first, rest)

snoc :: Snoc s s a a => s -> a -> s
snoc rest final = _Snoc # (rest, final)

(<|) :: Cons s s a a => a -> s -> s
(<|) = cons

(|>) :: Snoc s s a a => s -> a -> s
(|>) = snoc

uncons :: Cons s s a a => s -> Maybe (a, s)
uncons whole = whole ^? _Cons

unsnoc :: Snoc s s a a => s -> Maybe (s, a)
unsnoc whole = whole ^? _Snoc

_head :: Cons s s a a => Traversal' s a
_head = _Cons . _1

_tail :: Cons s s a a => Traversal' s s
_tail = _Cons . _2

_init :: Snoc s s a a => Traversal' s s
_init = _Snoc . _1

_last :: Snoc s s a a => Traversal' s a
_last = _Snoc . _2

instance Cons [a] [b] a b where
  _Cons = prism (uncurry (:)) $ \items -> case items of
    first : rest -> Right (first, rest)
    [] -> Left []

instance Snoc [a] [b] a b where
  _Snoc = prism (\(rest, final) -> rest ++ [final]) $ \items ->
    if null items then Left [] else Right (init items, last items)

instance Cons (Seq a) (Seq b) a b where
  _Cons = prism (uncurry (Seq.<|)) $ \items -> case Seq.viewl items of
    first Seq.:< rest -> Right (first, rest)
    Seq.EmptyL -> Left Seq.empty

instance Snoc (Seq a) (Seq b) a b where
  _Snoc = prism (uncurry (Seq.|>)) $ \items -> case Seq.viewr items of
    rest Seq.:> final -> Right (rest, final)
    Seq.EmptyR -> Left Seq.empty

instance Cons Text Text Char Char where
  _Cons = prism' (uncurry Text.cons) Text.uncons

instance Snoc Text Text Char Char where
  _Snoc = prism' (uncurry Text.snoc) Text.unsnoc

instance Cons LazyText.Text LazyText.Text Char Char where
  _Cons = prism' (uncurry LazyText.cons) LazyText.uncons

instance Snoc LazyText.Text LazyText.Text Char Char where
  _Snoc = prism' (uncurry LazyText.snoc) LazyText.unsnoc

instance Cons Bytes.ByteString Bytes.ByteString Word8 Word8 where
  _Cons = prism' (uncurry Bytes.cons) Bytes.uncons

instance Snoc Bytes.ByteString Bytes.ByteString Word8 Word8 where
  _Snoc = prism' (uncurry Bytes.snoc) Bytes.unsnoc

instance Cons LazyBytes.ByteString LazyBytes.ByteString Word8 Word8 where
  _Cons = prism' (uncurry LazyBytes.cons) LazyBytes.uncons

instance Snoc LazyBytes.ByteString LazyBytes.ByteString Word8 Word8 where
  _Snoc = prism' (uncurry LazyBytes.snoc) LazyBytes.unsnoc
