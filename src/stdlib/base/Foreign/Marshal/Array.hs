-- | Lists in raw memory. The functions whose names end in 0 allow for a marker at the end.
module Foreign.Marshal.Array
  ( mallocArray, mallocArray0, allocaArray, allocaArray0, reallocArray, reallocArray0, callocArray, callocArray0
  , peekArray, peekArray0, pokeArray, pokeArray0, newArray, newArray0
  , withArray, withArray0, withArrayLen, withArrayLen0, copyArray, moveArray, lengthArray0, advancePtr
  ) where

import Control.Monad (zipWithM_)
import Foreign.Marshal.Alloc
import Foreign.Marshal.Utils
import Foreign.Ptr
import Foreign.Storable

-- | The pointer is there only for its type.
bytesFor :: forall a. Storable a => Ptr a -> Int -> Int
bytesFor _ count = count * sizeOf (undefined :: a)

mallocArray, mallocArray0, callocArray, callocArray0 :: forall a. Storable a => Int -> IO (Ptr a)
mallocArray = mallocBytes . bytesFor (nullPtr :: Ptr a)
mallocArray0 = mallocArray . succ
callocArray = mallocArray
callocArray0 = mallocArray0

allocaArray, allocaArray0 :: forall a b. Storable a => Int -> (Ptr a -> IO b) -> IO b
allocaArray count = allocaBytesAligned (bytesFor (nullPtr :: Ptr a) count) (alignment (undefined :: a))
allocaArray0 = allocaArray . succ

reallocArray, reallocArray0 :: Storable a => Ptr a -> Int -> IO (Ptr a)
reallocArray pointer = reallocBytes pointer . bytesFor pointer
reallocArray0 pointer = reallocArray pointer . succ

peekArray :: Storable a => Int -> Ptr a -> IO [a]
peekArray count pointer = mapM (peekElemOff pointer) [0 .. count - 1]

peekArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO [a]
peekArray0 marker pointer = do
  value <- peek pointer
  if value == marker then pure [] else (value :) <$> peekArray0 marker (advancePtr pointer 1)

lengthArray0 :: (Storable a, Eq a) => a -> Ptr a -> IO Int
lengthArray0 marker = fmap length . peekArray0 marker

pokeArray :: Storable a => Ptr a -> [a] -> IO ()
pokeArray pointer = zipWithM_ (pokeElemOff pointer) [0 ..]

pokeArray0 :: Storable a => a -> Ptr a -> [a] -> IO ()
pokeArray0 marker pointer values = pokeArray pointer (values ++ [marker])

newArray :: Storable a => [a] -> IO (Ptr a)
newArray values = mallocArray (length values) >>= \pointer -> pointer <$ pokeArray pointer values

newArray0 :: Storable a => a -> [a] -> IO (Ptr a)
newArray0 marker values = newArray (values ++ [marker])

withArray :: Storable a => [a] -> (Ptr a -> IO b) -> IO b
withArray values use = allocaArray (length values) (\pointer -> pokeArray pointer values >> use pointer)

withArray0 :: Storable a => a -> [a] -> (Ptr a -> IO b) -> IO b
withArray0 marker values = withArray (values ++ [marker])

withArrayLen :: Storable a => [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen values use = withArray values (use (length values))

withArrayLen0 :: Storable a => a -> [a] -> (Int -> Ptr a -> IO b) -> IO b
withArrayLen0 marker values use = withArray0 marker values (use (length values))

copyArray, moveArray :: Storable a => Ptr a -> Ptr a -> Int -> IO ()
copyArray destination source = copyBytes destination source . bytesFor source
moveArray = copyArray

advancePtr :: Storable a => Ptr a -> Int -> Ptr a
advancePtr pointer = plusPtr pointer . bytesFor pointer
