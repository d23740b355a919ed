-- | Raw memory, as separate blocks of bytes. Where C would corrupt or crash, this raises an error.
module Thunkbook.Memory (Ptr (..), allocate, release, blockSize, readBytes, writeBytes) where

import Control.Monad (when, zipWithM_)
import Data.IORef
import Data.Map.Internal qualified as Map
import GHC.IO.Exception
import GHC.IO.Unsafe (unsafePerformIO)
import GHC.Types (Type)
import GHC.Word (Word8)
import Numeric (showHex)
import Thunkbook.Cells

newtype Ptr (a :: Type) = Ptr Word
  deriving (Eq, Ord)

instance Show (Ptr a) where
  show (Ptr address) = "0x" ++ replicate (16 - length digits) '0' ++ digits
    where
      digits = showHex address ""

data Block = Block !Int !(Cells Word8)

-- | The first address never yet used, and the live blocks by their addresses.
data Heap = Heap !Word !(Map.Map Word Block)

heap :: IORef Heap
heap = unsafePerformIO (newIORef (Heap 0x4200000000 Map.empty))
{-# NOINLINE heap #-}

refuse :: String -> String -> IO a
refuse location reason = ioError (IOError Nothing InvalidArgument location reason Nothing Nothing)

-- | Takes the size and the alignment. The bytes are zero.
allocate :: Int -> Int -> IO (Ptr a)
allocate size boundary = do
  when (size < 0) (ioError (IOError Nothing ResourceExhausted "malloc" "out of memory" Nothing Nothing))
  block <- Block size <$> newNumberCells Bytes size 0
  atomicModifyIORef' heap $ \(Heap unused blocks) ->
    let step = fromIntegral (max 16 boundary)
        start = (unused `div` step + 1) * step
     in (Heap (start + fromIntegral size) (Map.insert start block blocks), Ptr start)

-- | For the named function, which must be given the start of a live block.
blockSize :: String -> Ptr a -> IO Int
blockSize location pointer@(Ptr address) = do
  Heap _ blocks <- readIORef heap
  case Map.lookup address blocks of
    Just (Block size _) -> pure size
    Nothing -> refuse location ("no allocated block starts at " ++ show pointer)

release :: Ptr a -> IO ()
release pointer@(Ptr address) = do
  _ <- blockSize "free" pointer
  atomicModifyIORef' heap (\(Heap unused blocks) -> (Heap unused (Map.delete address blocks), ()))

-- | The cells that hold so many bytes from an address on, and the offset of the first.
locate :: String -> Ptr a -> Int -> IO (Cells Word8, Int)
locate location pointer@(Ptr address) count = do
  Heap _ blocks <- readIORef heap
  case Map.lookupLE address blocks of
    Just (start, Block size cells)
      | toInteger (address - start) + toInteger count <= toInteger size -> pure (cells, fromIntegral (address - start))
    _ -> refuse location ("no allocated block holds a value of size " ++ show count ++ " at " ++ show pointer)

readBytes :: Ptr a -> Int -> IO [Word8]
readBytes pointer count
  | count <= 0 = pure []
  | otherwise = do
      (cells, offset) <- locate "peek" pointer count
      mapM (readCell cells) [offset .. offset + count - 1]

writeBytes :: Ptr a -> [Word8] -> IO ()
writeBytes _ [] = pure ()
writeBytes pointer bytes = do
  (cells, offset) <- locate "poke" pointer (length bytes)
  zipWithM_ (\position !byte -> writeCell cells position byte) [offset ..] bytes
