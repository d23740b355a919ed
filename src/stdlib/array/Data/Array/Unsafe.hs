-- | Conversions that GHC may do without copying. Here they always copy, which is always allowed.
module Data.Array.Unsafe (unsafeFreeze, unsafeThaw) where

import Thunkbook.Array.Mutable
