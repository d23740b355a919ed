{-# LANGUAGE NoImplicitPrelude #-}

-- | Mapping over a structure.
module Data.Functor (Functor (..), (<$>), (<&>), ($>), void) where

import GHC.Base

infixl 4 <$>, $>
infixl 1 <&>

(<$>) :: Functor f => (a -> b) -> f a -> f b
(<$>) = fmap
{-# INLINE (<$>) #-}

(<&>) :: Functor f => f a -> (a -> b) -> f b
structure <&> f = fmap f structure
{-# INLINE (<&>) #-}

($>) :: Functor f => f a -> b -> f b
structure $> x = x <$ structure
{-# INLINE ($>) #-}

void :: Functor f => f a -> f ()
void structure = () <$ structure
{-# INLINE void #-}
