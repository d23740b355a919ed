-- | Getting raw memory, for a while or until it is freed.
module Foreign.Marshal.Alloc
  ( alloca, allocaBytes, allocaBytesAligned, malloc, mallocBytes, calloc, callocBytes, realloc, reallocBytes, free
  ) where

import Control.Monad (unless)
import Foreign.Ptr
import Foreign.Storable
import GHC.IO (bracket)
import Thunkbook.Memory

alloca :: forall a b. Storable a => (Ptr a -> IO b) -> IO b
alloca = allocaBytesAligned (sizeOf (undefined :: a)) (alignment (undefined :: a))

allocaBytes :: Int -> (Ptr a -> IO b) -> IO b
allocaBytes size = allocaBytesAligned size 1

allocaBytesAligned :: Int -> Int -> (Ptr a -> IO b) -> IO b
allocaBytesAligned size boundary = bracket (allocate size boundary) release

malloc, calloc :: forall a. Storable a => IO (Ptr a)
malloc = mallocBytes (sizeOf (undefined :: a))
calloc = malloc

mallocBytes, callocBytes :: Int -> IO (Ptr a)
mallocBytes size = allocate size 1
callocBytes = mallocBytes

realloc :: forall a b. Storable b => Ptr a -> IO (Ptr b)
realloc pointer = reallocBytes (castPtr pointer) (sizeOf (undefined :: b))

reallocBytes :: Ptr a -> Int -> IO (Ptr a)
reallocBytes old size
  | size == 0 = nullPtr <$ free old
  | old == nullPtr = mallocBytes size
  | otherwise = do
      kept <- blockSize "realloc" old >>= readBytes old . min size
      new <- mallocBytes size
      writeBytes new kept
      new <$ free old

free :: Ptr a -> IO ()
free pointer = unless (pointer == nullPtr) (release pointer)
