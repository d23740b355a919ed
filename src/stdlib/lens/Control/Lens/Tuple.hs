{-# LANGUAGE FunctionalDependencies #-}

-- | Lenses for the parts of a tuple.
module Control.Lens.Tuple (Field1 (..), Field2 (..), Field3 (..), Field4 (..), Field5 (..)) where

import Control.Lens.Type
import Data.Functor.Identity

class Field1 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _1 :: Lens s t a b

instance Field1 (a, b) (a', b) a a' where
  _1 visit ~(a, b) = fmap (\a' -> (a', b)) (visit a)

instance Field1 (a, b, c) (a', b, c) a a' where
  _1 visit ~(a, b, c) = fmap (\a' -> (a', b, c)) (visit a)

instance Field1 (a, b, c, d) (a', b, c, d) a a' where
  _1 visit ~(a, b, c, d) = fmap (\a' -> (a', b, c, d)) (visit a)

instance Field1 (a, b, c, d, e) (a', b, c, d, e) a a' where
  _1 visit ~(a, b, c, d, e) = fmap (\a' -> (a', b, c, d, e)) (visit a)

class Field2 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _2 :: Lens s t a b

instance Field2 (a, b) (a, b') b b' where
  _2 visit ~(a, b) = fmap (\b' -> (a, b')) (visit b)

instance Field2 (a, b, c) (a, b', c) b b' where
  _2 visit ~(a, b, c) = fmap (\b' -> (a, b', c)) (visit b)

instance Field2 (a, b, c, d) (a, b', c, d) b b' where
  _2 visit ~(a, b, c, d) = fmap (\b' -> (a, b', c, d)) (visit b)

instance Field2 (a, b, c, d, e) (a, b', c, d, e) b b' where
  _2 visit ~(a, b, c, d, e) = fmap (\b' -> (a, b', c, d, e)) (visit b)

class Field3 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _3 :: Lens s t a b

instance Field3 (a, b, c) (a, b, c') c c' where
  _3 visit ~(a, b, c) = fmap (\c' -> (a, b, c')) (visit c)

instance Field3 (a, b, c, d) (a, b, c', d) c c' where
  _3 visit ~(a, b, c, d) = fmap (\c' -> (a, b, c', d)) (visit c)

instance Field3 (a, b, c, d, e) (a, b, c', d, e) c c' where
  _3 visit ~(a, b, c, d, e) = fmap (\c' -> (a, b, c', d, e)) (visit c)

class Field4 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _4 :: Lens s t a b

instance Field4 (a, b, c, d) (a, b, c, d') d d' where
  _4 visit ~(a, b, c, d) = fmap (\d' -> (a, b, c, d')) (visit d)

instance Field4 (a, b, c, d, e) (a, b, c, d', e) d d' where
  _4 visit ~(a, b, c, d, e) = fmap (\d' -> (a, b, c, d', e)) (visit d)

class Field5 s t a b | s -> a, t -> b, s b -> t, t a -> s where
  _5 :: Lens s t a b

instance Field5 (a, b, c, d, e) (a, b, c, d, e') e e' where
  _5 visit ~(a, b, c, d, e) = fmap (\e' -> (a, b, c, d, e')) (visit e)

instance Field1 (Identity a) (Identity b) a b where
  _1 visit (Identity a) = Identity <$> visit a
