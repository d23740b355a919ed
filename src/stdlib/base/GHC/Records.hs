{-# LANGUAGE AllowAmbiguousTypes, FunctionalDependencies #-}

-- | Fields selected by their names. The compiler supplies the instances for real fields.
module GHC.Records (HasField (..)) where

class HasField x r a | x r -> a where
  getField :: r -> a
