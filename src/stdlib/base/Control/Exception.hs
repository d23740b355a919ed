-- | Throwing and catching exceptions, cleaning up after them, and holding them off.
module Control.Exception
  ( module Control.Exception.Base, Handler (..), catches, throwTo, interruptible, allowInterrupt
  ) where

import Control.Exception.Base hiding (FixIOException (..))
import GHC.Conc.Sync (throwTo)
import GHC.IO (interruptible)

data Handler a = forall e. Exception e => Handler (e -> IO a)

instance Functor Handler where
  fmap f (Handler handler) = Handler (\exception -> f <$> handler exception)

catches :: IO a -> [Handler a] -> IO a
catches action handlers = action `catch` \exception -> firstFitting exception handlers

firstFitting :: SomeException -> [Handler a] -> IO a
firstFitting exception [] = throwIO exception
firstFitting exception (Handler handler : others) =
  maybe (firstFitting exception others) handler (fromException exception)

allowInterrupt :: IO ()
allowInterrupt = interruptible (pure ())
