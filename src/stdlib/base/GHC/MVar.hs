-- | The type of boxes that threads wait on, and the runtime's operations on it.
module GHC.MVar
  ( MVar, newEmptyMVar, newMVar, takeMVar, readMVar, putMVar
  , tryTakeMVar, tryReadMVar, tryPutMVar, isEmptyMVar
  ) where

import GHC.Types (Type)

data MVar (a :: Type)

foreign import prim "sameObject" sameMVar :: MVar a -> MVar a -> Bool

instance Eq (MVar a) where
  (==) = sameMVar

foreign import prim "newEmptyMVar" newEmptyMVar :: IO (MVar a)

foreign import prim "takeMVar" takeMVar :: MVar a -> IO a

foreign import prim "readMVar" readMVar :: MVar a -> IO a

foreign import prim "putMVar" putMVar :: MVar a -> a -> IO ()

foreign import prim "tryTakeMVar" tryTakeMVar :: MVar a -> IO (Maybe a)

foreign import prim "tryReadMVar" tryReadMVar :: MVar a -> IO (Maybe a)

foreign import prim "tryPutMVar" tryPutMVar :: MVar a -> a -> IO Bool

newMVar :: a -> IO (MVar a)
newMVar value = do
  box <- newEmptyMVar
  box <$ putMVar box value

isEmptyMVar :: MVar a -> IO Bool
isEmptyMVar box = null <$> tryReadMVar box
