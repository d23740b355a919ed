-- | Sources, sinks and transformers under their list names. Import it qualified. A name that ends
-- in @E@ works on the elements inside each chunk.
module Data.Conduit.Combinators
  ( module Thunkbook.Conduit.Values
  , module Thunkbook.Conduit.Chunks
  , module Thunkbook.Conduit.Bytes
  , module Thunkbook.Conduit.Sinks
  ) where

import Thunkbook.Conduit.Bytes
import Thunkbook.Conduit.Chunks
import Thunkbook.Conduit.Sinks
import Thunkbook.Conduit.Values
