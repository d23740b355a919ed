-- | Types whose ranges can be numbered from zero, as the indices of arrays are.
module Data.Ix (Ix (range, index, inRange, rangeSize)) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord
import Data.Proxy
import GHC.Ix

deriving instance Ix a => Ix (Identity a)
deriving instance Ix a => Ix (Const a b)
deriving instance Ix a => Ix (Down a)

deriving instance Ix (Proxy s)
