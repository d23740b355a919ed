-- | The type of mutable variables in 'IO'.
module GHC.IORef (IORef (..), newIORef, readIORef, writeIORef, atomicModifyIORef') where

import Thunkbook.Reference

newtype IORef a = IORef (Reference a)
  deriving (Eq)

newIORef :: a -> IO (IORef a)
newIORef value = IORef <$> newReference value

readIORef :: IORef a -> IO a
readIORef (IORef reference) = readReference reference

writeIORef :: IORef a -> a -> IO ()
writeIORef (IORef reference) value = writeReference reference value

atomicModifyIORef' :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef' (IORef reference) step = do
  (!_, !result) <- modifyAtomically reference step fst
  -- The variable holds a selection from the pair until that is evaluated.
  !_ <- readReference reference
  pure result
