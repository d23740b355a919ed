{-# LANGUAGE DerivingVia #-}

-- | Values that can be kept in raw memory. They are laid out as on 64-bit Linux.
module Foreign.Storable (Storable (..)) where

import Data.Complex
import Data.Functor.Const
import Data.Functor.Identity
import Foreign.C.Types (CInt (..))
import Foreign.Ptr
import GHC.Int
import GHC.Real (Ratio (..), (%))
import GHC.Word
import Thunkbook.FixedWidth
import Thunkbook.FloatBits
import Thunkbook.Memory
import Thunkbook.Public.Foreign.C.Types hiding (CInt (..))

class Storable a where
  sizeOf :: a -> Int
  alignment :: a -> Int
  peekElemOff :: Ptr a -> Int -> IO a
  pokeElemOff :: Ptr a -> Int -> a -> IO ()
  peekByteOff :: Ptr b -> Int -> IO a
  pokeByteOff :: Ptr b -> Int -> a -> IO ()
  peek :: Ptr a -> IO a
  poke :: Ptr a -> a -> IO ()

  peekElemOff pointer position = peekByteOff pointer (position * sizeOf (undefined :: a))
  pokeElemOff pointer position value = pokeByteOff pointer (position * sizeOf value) value
  peekByteOff pointer offset = peek (pointer `plusPtr` offset)
  pokeByteOff pointer offset = poke (pointer `plusPtr` offset)
  peek pointer = peekElemOff pointer 0
  poke pointer = pokeElemOff pointer 0
  {-# MINIMAL sizeOf, alignment, (peek | peekElemOff | peekByteOff), (poke | pokeElemOff | pokeByteOff) #-}

-- | The lowest byte comes first.
instance FixedWidth a => Storable (Wrapping a) where
  sizeOf value = width value `div` 8
  alignment = sizeOf
  peek pointer = narrow . foldr push 0 <$> readBytes pointer (sizeOf (undefined :: Wrapping a))
    where
      push byte higher = toInteger byte + 256 * higher
  poke pointer value = writeBytes pointer (map fromInteger (take (sizeOf value) (iterate (`div` 256) (exact value))))

deriving via Wrapping Int instance Storable Int
deriving via Wrapping Int8 instance Storable Int8
deriving via Wrapping Int16 instance Storable Int16
deriving via Wrapping Int32 instance Storable Int32
deriving via Wrapping Int64 instance Storable Int64
deriving via Wrapping Word instance Storable Word
deriving via Wrapping Word8 instance Storable Word8
deriving via Wrapping Word16 instance Storable Word16
deriving via Wrapping Word32 instance Storable Word32
deriving via Wrapping Word64 instance Storable Word64
deriving via Wrapping CInt instance Storable CInt

instance Storable () where
  sizeOf _ = 0
  alignment _ = 1
  peek _ = pure ()
  poke _ _ = pure ()

instance Storable Bool where
  sizeOf _ = 4
  alignment _ = 4
  peek pointer = (/= (0 :: Int32)) <$> peek (castPtr pointer)
  poke pointer = poke (castPtr pointer) . fromIntegral @Int @Int32 . fromEnum

instance Storable Char where
  sizeOf _ = 4
  alignment _ = 4
  peek pointer = toEnum . fromIntegral @Word32 <$> peek (castPtr pointer)
  poke pointer = poke (castPtr pointer) . fromIntegral @Int @Word32 . fromEnum

instance Storable Float where
  sizeOf _ = 4
  alignment _ = 4
  peek pointer = castWord32ToFloat <$> peek (castPtr pointer)
  poke pointer = poke (castPtr pointer) . castFloatToWord32

instance Storable Double where
  sizeOf _ = 8
  alignment _ = 8
  peek pointer = castWord64ToDouble <$> peek (castPtr pointer)
  poke pointer = poke (castPtr pointer) . castDoubleToWord64

instance Storable a => Storable (Complex a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek = peekPair (:+)
  poke pointer (x :+ y) = pokePair pointer x y

instance (Storable a, Integral a) => Storable (Ratio a) where
  sizeOf _ = 2 * sizeOf (undefined :: a)
  alignment _ = alignment (undefined :: a)
  peek = peekPair (%)
  poke pointer (x :% y) = pokePair pointer x y

peekPair :: Storable a => (a -> a -> pair) -> Ptr pair -> IO pair
peekPair combine pointer = liftA2 combine (peek (castPtr pointer)) (peekElemOff (castPtr pointer) 1)

pokePair :: Storable a => Ptr pair -> a -> a -> IO ()
pokePair pointer x y = poke (castPtr pointer) x >> pokeElemOff (castPtr pointer) 1 y

deriving instance Storable (Ptr a)
deriving instance Storable a => Storable (Identity a)
deriving instance Storable a => Storable (Const a b)
deriving instance Storable IntPtr
deriving instance Storable WordPtr
deriving instance Storable CChar
deriving instance Storable CSChar
deriving instance Storable CUChar
deriving instance Storable CShort
deriving instance Storable CUShort
deriving instance Storable CUInt
deriving instance Storable CLong
deriving instance Storable CULong
deriving instance Storable CLLong
deriving instance Storable CULLong
deriving instance Storable CBool
deriving instance Storable CPtrdiff
deriving instance Storable CSize
deriving instance Storable CWchar
deriving instance Storable CSigAtomic
deriving instance Storable CIntPtr
deriving instance Storable CUIntPtr
deriving instance Storable CIntMax
deriving instance Storable CUIntMax
deriving instance Storable CClock
deriving instance Storable CTime
deriving instance Storable CUSeconds
deriving instance Storable CSUSeconds
deriving instance Storable CFloat
deriving instance Storable CDouble
