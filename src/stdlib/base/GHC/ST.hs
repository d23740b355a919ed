{-# LANGUAGE NoImplicitPrelude #-}

-- | The strict state-thread monad, which is 'IO' with its effects kept private by a type.
module GHC.ST (ST (..), RealWorld, runST, unsafeInterleaveST) where

import GHC.Base
import GHC.IO.Unsafe
import GHC.Show

data RealWorld

newtype ST (s :: Type) a = ST (IO a)

instance Functor (ST s) where
  fmap f (ST action) = ST (fmap f action)

instance Applicative (ST s) where
  pure value = ST (returnIO value)
  ST function <*> ST argument = ST (function <*> argument)
  liftA2 f (ST left) (ST right) = ST (liftA2 f left right)
  first *> second = first >>= \_ -> second

instance Monad (ST s) where
  ST action >>= continue = ST (action `bindIO` \value -> case continue value of ST next -> next)
  (>>) = (*>)

instance Semigroup a => Semigroup (ST s a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ST s a) where
  mempty = pure mempty

instance Show (ST s a) where
  show _ = "<<ST action>>"

runST :: (forall s. ST s a) -> a
runST thread = perform thread

perform :: ST RealWorld a -> a
perform (ST action) = unsafePerformIO action

unsafeInterleaveST :: ST s a -> ST s a
unsafeInterleaveST (ST action) = ST (unsafeInterleaveIO action)
