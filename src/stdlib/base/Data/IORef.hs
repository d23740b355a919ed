-- | Mutable variables in 'IO'.
module Data.IORef
  ( IORef, newIORef, readIORef, writeIORef, modifyIORef, modifyIORef'
  , atomicModifyIORef, atomicModifyIORef', atomicWriteIORef
  ) where

import GHC.IORef
import Thunkbook.Reference (modifyAtomically)

modifyIORef :: IORef a -> (a -> a) -> IO ()
modifyIORef variable change = do
  old <- readIORef variable
  writeIORef variable (change old)

modifyIORef' :: IORef a -> (a -> a) -> IO ()
modifyIORef' variable change = do
  old <- readIORef variable
  let !new = change old
  writeIORef variable new

atomicModifyIORef :: IORef a -> (a -> (a, b)) -> IO b
atomicModifyIORef (IORef reference) step = do
  (_, result) <- modifyAtomically reference step fst
  pure result

atomicWriteIORef :: IORef a -> a -> IO ()
atomicWriteIORef = writeIORef
