-- | The types that an unboxed array can hold.
module Thunkbook.Unboxed (Unboxed (..)) where

import Data.Int
import Data.Word
import Thunkbook.Cells

-- | The defaults suit 64-bit integers, which no typed array holds in the form that they have here.
class Unboxed e where
  -- | What a cell holds before it is written.
  blank :: e

  newUnboxed :: Int -> e -> IO (Cells e)
  newUnboxed size !value = newCells size value

instance Unboxed Int where blank = 0

instance Unboxed Int64 where blank = 0

instance Unboxed Word where blank = 0

instance Unboxed Word64 where blank = 0

instance Unboxed Bool where
  blank = False
  newUnboxed = newNumberCells Bytes

instance Unboxed Word8 where
  blank = 0
  newUnboxed = newNumberCells Bytes

instance Unboxed Char where
  blank = '\0'
  newUnboxed = newNumberCells SmallIntegers

instance Unboxed Int8 where
  blank = 0
  newUnboxed = newNumberCells SmallIntegers

instance Unboxed Int16 where
  blank = 0
  newUnboxed = newNumberCells SmallIntegers

instance Unboxed Int32 where
  blank = 0
  newUnboxed = newNumberCells SmallIntegers

instance Unboxed Word16 where
  blank = 0
  newUnboxed = newNumberCells SmallIntegers

instance Unboxed Word32 where
  blank = 0
  newUnboxed = newNumberCells Doubles

instance Unboxed Float where
  blank = 0
  newUnboxed = newNumberCells Doubles

instance Unboxed Double where
  blank = 0
  newUnboxed = newNumberCells Doubles
