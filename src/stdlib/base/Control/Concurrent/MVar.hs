-- | Boxes that are empty or full. The compound operations put the contents back after an exception.
module Control.Concurrent.MVar
  ( module GHC.MVar, swapMVar, withMVar, withMVarMasked
  , modifyMVar_, modifyMVar, modifyMVarMasked_, modifyMVarMasked
  ) where

import GHC.IO
import GHC.MVar

swapMVar :: MVar a -> a -> IO a
swapMVar box new = modifyMVarMasked box (\old -> pure (new, old))

withMVar :: MVar a -> (a -> IO b) -> IO b
withMVar box = bracket (takeMVar box) (putMVar box)

withMVarMasked :: MVar a -> (a -> IO b) -> IO b
withMVarMasked box use = mask_ (withMVar box use)

modifyMVar :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVar box step = mask (\restore -> modifyMVarMasked box (restore . step))

modifyMVar_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVar_ box step = modifyMVar box (fmap (,()) . step)

modifyMVarMasked :: MVar a -> (a -> IO (a, b)) -> IO b
modifyMVarMasked box step = mask_ $ do
  old <- takeMVar box
  (new, result) <- (evaluate =<< step old) `onException` putMVar box old
  result <$ putMVar box new

modifyMVarMasked_ :: MVar a -> (a -> IO a) -> IO ()
modifyMVarMasked_ box step = mask_ (modifyMVar_ box step)
