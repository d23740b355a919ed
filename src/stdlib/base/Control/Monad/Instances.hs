-- | Kept for old programs: the instances that it once held are in the Prelude.
module Control.Monad.Instances (Functor (..), Monad (..)) where
