-- | Types that consume their first parameter and produce their second.
module Data.Profunctor.Unsafe (Profunctor (..)) where

import Control.Arrow (Kleisli (..))
import Data.Coerce

infixr 9 #.
infixl 8 .#

class Profunctor p where
  dimap :: (a -> b) -> (c -> d) -> p b c -> p a d
  dimap before after = lmap before . rmap after

  lmap :: (a -> b) -> p b c -> p a c
  lmap before = dimap before id

  rmap :: (b -> c) -> p a b -> p a c
  rmap = dimap id

  -- | As 'rmap', for a function that only wraps or unwraps. It is never called.
  (#.) :: forall a b c q. Coercible c b => q b c -> p a b -> p a c
  _ #. inner = rmap coerce inner

  -- | As 'lmap', for a function that only wraps or unwraps. It is never called.
  (.#) :: forall a b c q. Coercible b a => p b c -> q a b -> p a c
  inner .# _ = lmap coerce inner

  {-# MINIMAL dimap | (lmap, rmap) #-}

instance Profunctor (->) where
  dimap before after inner = after . inner . before
  lmap before inner = inner . before
  rmap = (.)

instance Monad m => Profunctor (Kleisli m) where
  dimap before after (Kleisli inner) = Kleisli (fmap after . inner . before)
