-- | The overloaded interface of mutable arrays, with its instances for 'ST' and 'IO'.
module Thunkbook.Array.Mutable
  ( MArray (..), STUArray, IOArray, IOUArray, newListArray, newGenArray
  , readArray, writeArray, modifyArray, modifyArray', getElems, getAssocs, mapArray, mapIndices
  , freeze, thaw, unsafeFreeze, unsafeThaw, runSTArray, runSTUArray
  ) where

import Control.Monad.ST.Lazy qualified as Lazy
import Data.Ix
import GHC.Arr (Array (..), STArray (..), safeIndex, safeRangeSize)
import GHC.ST
import Thunkbook.Array.Immutable
import Thunkbook.Cells
import Thunkbook.Unboxed

class Monad m => MArray a e m where
  getBounds :: Ix i => a i e -> m (i, i)
  getNumElements :: Ix i => a i e -> m Int
  newArray :: Ix i => (i, i) -> e -> m (a i e)

  newArray_ :: Ix i => (i, i) -> m (a i e)
  newArray_ limits = newArray limits (error "MArray: undefined array element")

  unsafeNewArray_ :: Ix i => (i, i) -> m (a i e)
  unsafeNewArray_ = newArray_

  unsafeRead :: Ix i => a i e -> Int -> m e
  unsafeWrite :: Ix i => a i e -> Int -> e -> m ()

newtype STUArray s i e = STUArray (STArray s i e)
  deriving (Eq)

newtype IOArray i e = IOArray (STArray RealWorld i e)
  deriving (Eq)

newtype IOUArray i e = IOUArray (STUArray RealWorld i e)
  deriving (Eq)

newWith :: Ix i => (Int -> e -> IO (Cells e)) -> (i, i) -> e -> ST s (STArray s i e)
newWith make limits@(low, high) value = ST (make size value >>= \cells -> pure $! STArray low high size cells)
  where
    size = safeRangeSize limits

instance MArray (STArray s) e (ST s) where
  getBounds (STArray low high _ _) = pure (low, high)
  getNumElements (STArray _ _ size _) = pure size
  newArray = newWith newCells
  unsafeRead (STArray _ _ _ cells) offset = ST (readCell cells offset)
  unsafeWrite (STArray _ _ _ cells) offset value = ST (writeCell cells offset value)

instance Unboxed e => MArray (STUArray s) e (ST s) where
  getBounds (STUArray table) = getBounds table
  getNumElements (STUArray table) = getNumElements table
  newArray limits value = STUArray <$> newWith newUnboxed limits value
  newArray_ limits = newArray limits blank
  unsafeRead (STUArray table) offset = unsafeRead table offset >>= \ !value -> pure value
  unsafeWrite (STUArray table) offset !value = unsafeWrite table offset value

instance MArray (STArray s) e (Lazy.ST s) where
  getBounds table = Lazy.strictToLazyST (getBounds table)
  getNumElements table = Lazy.strictToLazyST (getNumElements table)
  newArray limits value = Lazy.strictToLazyST (newArray limits value)
  unsafeRead table offset = Lazy.strictToLazyST (unsafeRead table offset)
  unsafeWrite table offset value = Lazy.strictToLazyST (unsafeWrite table offset value)

inIO :: ST RealWorld a -> IO a
inIO (ST action) = action

instance MArray IOArray e IO where
  getBounds (IOArray table) = inIO (getBounds table)
  getNumElements (IOArray table) = inIO (getNumElements table)
  newArray limits value = IOArray <$> inIO (newArray limits value)
  unsafeRead (IOArray table) offset = inIO (unsafeRead table offset)
  unsafeWrite (IOArray table) offset value = inIO (unsafeWrite table offset value)

instance Unboxed e => MArray IOUArray e IO where
  getBounds (IOUArray table) = inIO (getBounds table)
  getNumElements (IOUArray table) = inIO (getNumElements table)
  newArray limits value = IOUArray <$> inIO (newArray limits value)
  newArray_ limits = newArray limits blank
  unsafeRead (IOUArray table) offset = inIO (unsafeRead table offset)
  unsafeWrite (IOUArray table) offset value = inIO (unsafeWrite table offset value)

newListArray :: (MArray a e m, Ix i) => (i, i) -> [e] -> m (a i e)
newListArray limits elements = do
  table <- newArray_ limits
  table <$ fillFrom (safeRangeSize limits) (unsafeWrite table) elements

newGenArray :: (MArray a e m, Ix i) => (i, i) -> (i -> m e) -> m (a i e)
newGenArray limits generate = do
  table <- newArray_ limits
  let write offset position = generate position >>= unsafeWrite table offset
  table <$ fillFrom (safeRangeSize limits) write (range limits)

-- | Passes on the checked offset of an index.
atIndex :: (MArray a e m, Ix i) => a i e -> i -> (Int -> m b) -> m b
atIndex table position use = do
  limits <- getBounds table
  size <- getNumElements table
  use $! safeIndex limits size position
{-# INLINE atIndex #-}

readArray :: (MArray a e m, Ix i) => a i e -> i -> m e
readArray table position = atIndex table position (unsafeRead table)

writeArray :: (MArray a e m, Ix i) => a i e -> i -> e -> m ()
writeArray table position value = atIndex table position (\offset -> unsafeWrite table offset value)

modifyArray, modifyArray' :: (MArray a e m, Ix i) => a i e -> i -> (e -> e) -> m ()
modifyArray table position change = atIndex table position $ \offset ->
  unsafeRead table offset >>= \old -> unsafeWrite table offset (change old)
modifyArray' table position change = atIndex table position $ \offset ->
  unsafeRead table offset >>= \old -> unsafeWrite table offset $! change old

getElems :: (MArray a e m, Ix i) => a i e -> m [e]
getElems table = getNumElements table >>= collect []
  where
    collect later 0 = pure later
    collect later end = unsafeRead table (end - 1) >>= \value -> collect (value : later) (end - 1)

getAssocs :: (MArray a e m, Ix i) => a i e -> m [(i, e)]
getAssocs table = zip . range <$> getBounds table <*> getElems table

mapArray :: (MArray a e' m, MArray a e m, Ix i) => (e' -> e) -> a i e' -> m (a i e)
mapArray f table = do
  limits <- getBounds table
  getElems table >>= newListArray limits . map f

mapIndices :: (MArray a e m, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> m (a i e)
mapIndices limits source table = newGenArray limits (readArray table . source)

freeze, unsafeFreeze :: (Ix i, MArray a e m, IArray b e) => a i e -> m (b i e)
freeze table = do
  limits <- getBounds table
  elements <- getElems table
  pure $! listArray limits elements
unsafeFreeze = freeze

thaw, unsafeThaw :: (Ix i, IArray a e, MArray b e m) => a i e -> m (b i e)
thaw table = newListArray (bounds table) (elems table)
unsafeThaw = thaw

-- | The array is not copied, as nothing can write to it afterwards.
runSTArray :: (forall s. ST s (STArray s i e)) -> Array i e
runSTArray thread = runST (fmap settled thread)

runSTUArray :: (forall s. ST s (STUArray s i e)) -> UArray i e
runSTUArray thread = runST (fmap (\(STUArray table) -> UArray (settled table)) thread)

settled :: STArray s i e -> Array i e
settled (STArray low high size cells) = Array low high size cells
