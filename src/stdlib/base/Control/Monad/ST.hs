-- | Strict state threads: mutation that cannot be seen from outside.
module Control.Monad.ST (ST, runST, fixST, RealWorld, stToIO) where

import Control.Exception.Base (NonTermination (..), throwIO)
import Control.Monad.Fix (MonadFix (..))
import GHC.ST
import Thunkbook.Reference (tieKnot)

stToIO :: ST RealWorld a -> IO a
stToIO (ST action) = action

fixST :: (a -> ST s a) -> ST s a
fixST step = ST (tieKnot (throwIO NonTermination) (\result -> case step result of ST action -> action))

instance MonadFix (ST s) where
  mfix = fixST
