-- | Single values in raw memory, and stretches of bytes.
module Foreign.Marshal.Utils
  ( with, new, fromBool, toBool, maybeNew, maybeWith, maybePeek, withMany, copyBytes, moveBytes, fillBytes
  ) where

import Foreign.Marshal.Alloc
import Foreign.Ptr
import Foreign.Storable
import GHC.Word (Word8)
import Thunkbook.Memory

with :: Storable a => a -> (Ptr a -> IO b) -> IO b
with value use = alloca (\pointer -> poke pointer value >> use pointer)

new :: Storable a => a -> IO (Ptr a)
new value = malloc >>= \pointer -> pointer <$ poke pointer value

fromBool :: Num a => Bool -> a
fromBool = fromIntegral . fromEnum

toBool :: (Eq a, Num a) => a -> Bool
toBool number = number /= 0

maybeNew :: (a -> IO (Ptr b)) -> Maybe a -> IO (Ptr b)
maybeNew create = maybe (pure nullPtr) create

maybeWith :: (a -> (Ptr b -> IO c) -> IO c) -> Maybe a -> (Ptr b -> IO c) -> IO c
maybeWith lend optional use = maybe (use nullPtr) (`lend` use) optional

maybePeek :: (Ptr a -> IO b) -> Ptr a -> IO (Maybe b)
maybePeek look pointer = traverse look (if pointer == nullPtr then Nothing else Just pointer)

withMany :: (a -> (b -> res) -> res) -> [a] -> ([b] -> res) -> res
withMany lend values use = foldr (\value later lent -> lend value (later . (: lent))) (use . reverse) values []

-- | The destination comes first.
copyBytes, moveBytes :: Ptr a -> Ptr a -> Int -> IO ()
copyBytes destination source count = readBytes source count >>= writeBytes destination
moveBytes = copyBytes

fillBytes :: Ptr a -> Word8 -> Int -> IO ()
fillBytes destination byte count = writeBytes destination (replicate count byte)
