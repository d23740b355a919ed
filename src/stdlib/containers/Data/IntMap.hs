-- | Maps from integers. These are the lazy ones.
module Data.IntMap (module Data.IntMap.Lazy) where

import Data.IntMap.Lazy
