{-# LANGUAGE FunctionalDependencies #-}

-- | Optics between two forms of the same thing.
module Control.Lens.Iso
  ( Iso, Iso', Profunctor(dimap,lmap,rmap), Reversing (..), AnIso, AnIso', iso, withIso, from
  , cloneIso, au, under, mapping, anon, non, enum, involuted, coerced, curried, uncurried
  , flipped, swapped, reversed, auf, bimapping, firsting, seconding, dimapping, lmapping
  , rmapping, contramapping
  , non', strict, lazy
  ) where

import Control.Lens.Prism (APrism', isn't, withPrism)
import Control.Lens.Type
import Data.Bifunctor
import Data.ByteString qualified as Bytes
import Data.ByteString.Lazy qualified as LazyBytes
import Data.Coerce
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.List.NonEmpty (NonEmpty)
import Data.List.NonEmpty qualified as NonEmpty
import Data.Maybe (fromMaybe)
import Data.Profunctor
import Data.Sequence (Seq)
import Data.Sequence qualified as Seq
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Text.Lazy qualified as LazyText
import Data.Tuple (swap)
import Thunkbook.Lens.Profunctors

type AnIso s t a b = Exchange a b a (Identity b) -> Exchange a b s (Identity t)

type AnIso' s a = AnIso s s a a

iso :: (s -> a) -> (b -> t) -> Iso s t a b
iso there back = dimap there (fmap back)

withIso :: AnIso s t a b -> ((s -> a) -> (b -> t) -> r) -> r
withIso optic use = case optic (Exchange id Identity) of
  Exchange there back -> use there (runIdentity . back)

from :: AnIso s t a b -> Iso b a t s
from optic = withIso optic (\there back -> iso back there)

cloneIso :: AnIso s t a b -> Iso s t a b
cloneIso optic = withIso optic (\there back -> iso there back)

au :: Functor f => AnIso s t a b -> ((b -> t) -> f s) -> f a
au optic action = withIso optic (\there back -> fmap there (action back))

under :: AnIso s t a b -> (t -> s) -> b -> a
under optic change = withIso optic (\there back -> there . change . back)

mapping :: (Functor f, Functor g) => AnIso s t a b -> Iso (f s) (g t) (f a) (g b)
mapping optic = withIso optic (\there back -> iso (fmap there) (fmap back))

anon :: a -> (a -> Bool) -> Iso' (Maybe a) a
anon absent isAbsent = iso (fromMaybe absent) (\a -> if isAbsent a then Nothing else Just a)

non :: Eq a => a -> Iso' (Maybe a) a
non absent = anon absent (== absent)

enum :: Enum a => Iso' Int a
enum = iso toEnum fromEnum

involuted :: (a -> a) -> Iso' a a
involuted change = iso change change

coerced :: forall s t a b. (Coercible s a, Coercible t b) => Iso s t a b
coerced = iso coerce (coerce (id :: t -> t))

curried :: Iso ((a, b) -> c) ((d, e) -> f) (a -> b -> c) (d -> e -> f)
curried = iso curry uncurry

uncurried :: Iso (a -> b -> c) (d -> e -> f) ((a, b) -> c) ((d, e) -> f)
uncurried = iso uncurry curry

flipped :: Iso (a -> b -> c) (a' -> b' -> c') (b -> a -> c) (b' -> a' -> c')
flipped = iso flip flip

class Swap p where
  exchange :: p a b -> p b a

instance Swap (,) where
  exchange = swap

instance Swap Either where
  exchange = either Right Left

swapped :: Swap p => Iso (p a b) (p c d) (p b a) (p d c)
swapped = iso exchange exchange

class Reversing t where
  reversing :: t -> t

instance Reversing [a] where
  reversing = reverse

instance Reversing (NonEmpty a) where
  reversing = NonEmpty.reverse

instance Reversing (Seq a) where
  reversing = Seq.reverse

instance Reversing Text where
  reversing = Text.reverse

reversed :: Reversing a => Iso' a a
reversed = involuted reversing

auf :: (Functor f, Functor g) => AnIso s t a b -> (f t -> g s) -> f b -> g a
auf optic action = withIso optic (\there back -> fmap there . action . fmap back)

bimapping ::
  (Bifunctor f, Bifunctor g) =>
  AnIso s t a b -> AnIso s' t' a' b' -> Iso (f s s') (g t t') (f a a') (g b b')
bimapping one other = withIso one $ \there back -> withIso other $ \there' back' ->
  iso (bimap there there') (bimap back back')

firsting :: (Bifunctor f, Bifunctor g) => AnIso s t a b -> Iso (f s x) (g t y) (f a x) (g b y)
firsting optic = bimapping optic id

seconding :: (Bifunctor f, Bifunctor g) => AnIso s t a b -> Iso (f x s) (g y t) (f x a) (g y b)
seconding optic = bimapping id optic

dimapping ::
  (Profunctor p, Profunctor q) =>
  AnIso s t a b -> AnIso s' t' a' b' -> Iso (p a s') (q b t') (p s a') (q t b')
dimapping one other = withIso one $ \there back -> withIso other $ \there' back' ->
  iso (dimap there there') (dimap back back')

lmapping :: (Profunctor p, Profunctor q) => AnIso s t a b -> Iso (p a x) (q b y) (p s x) (q t y)
lmapping optic = dimapping optic id

rmapping :: (Profunctor p, Profunctor q) => AnIso s t a b -> Iso (p x s) (q y t) (p x a) (q y b)
rmapping optic = dimapping id optic

contramapping :: Contravariant f => AnIso s t a b -> Iso (f a) (f b) (f s) (f t)
contramapping optic = withIso optic (\there back -> iso (contramap there) (contramap back))

non' :: APrism' a () -> Iso' (Maybe a) a
non' optic = anon (withPrism optic (\build _ -> build ())) (not . isn't optic)

class Strict lazy strict | lazy -> strict, strict -> lazy where
  toStrict :: lazy -> strict
  toLazy :: strict -> lazy

instance Strict LazyText.Text Text where
  toStrict = LazyText.toStrict
  toLazy = LazyText.fromStrict

instance Strict LazyBytes.ByteString Bytes.ByteString where
  toStrict = LazyBytes.toStrict
  toLazy = LazyBytes.fromStrict

strict :: Strict lazy strict => Iso' lazy strict
strict = iso toStrict toLazy

lazy :: Strict lazy strict => Iso' strict lazy
lazy = iso toLazy toStrict

instance Reversing LazyText.Text where
  reversing = LazyText.reverse

instance Reversing Bytes.ByteString where
  reversing = Bytes.reverse

instance Reversing LazyBytes.ByteString where
  reversing = LazyBytes.reverse
