-- | Finite sequences, with fast access to both ends and logarithmic joins, splits and updates.
module Data.Sequence (module Data.Sequence.Internal) where

import Data.Sequence.Internal
