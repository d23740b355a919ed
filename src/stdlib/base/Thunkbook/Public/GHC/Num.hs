-- | The 'Num' class, and the whole numbers of any size.
module Thunkbook.Public.GHC.Num
  ( module GHC.Num, module Thunkbook.Public.GHC.Num.Integer, module Thunkbook.Public.GHC.Num.Natural
  ) where

import GHC.Num
import Thunkbook.Public.GHC.Num.Integer
import Thunkbook.Public.GHC.Num.Natural
