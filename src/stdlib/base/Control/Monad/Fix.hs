{-# LANGUAGE NoImplicitPrelude #-}

-- | Monads in which an action may lazily use its own result.
module Control.Monad.Fix (MonadFix (..), fix) where

import Data.Either
import Data.Function (fix)
import Data.Maybe
import GHC.Base
import GHC.List
import GHC.Tuple.Prim
import System.IO (fixIO)

class Monad m => MonadFix m where
  mfix :: (a -> m a) -> m a

instance MonadFix Maybe where
  mfix f = fix (f . fromMaybe (errorWithoutStackTrace "mfix Maybe: Nothing"))

instance MonadFix (Either e) where
  mfix f = fix (f . fromRight (errorWithoutStackTrace "mfix Either: Left"))

instance MonadFix [] where
  mfix f = case fix (f . head) of
    [] -> []
    first : _ -> first : mfix (tail . f)

instance MonadFix NonEmpty where
  mfix f = first (fix (f . first)) :| mfix (rest . f)
    where
      first (x :| _) = x
      rest (_ :| xs) = xs

instance MonadFix Solo where
  mfix f = fix (f . getSolo)

instance MonadFix ((->) r) where
  mfix f = \environment -> fix (\x -> f x environment)

instance MonadFix IO where
  mfix = fixIO
