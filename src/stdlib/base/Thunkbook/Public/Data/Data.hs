-- | Looking inside values of any type at run time.
module Thunkbook.Public.Data.Data (module Data.Data) where

import Data.Data hiding (algebraicType, chooseByConstr)
import Thunkbook.Data.Collections ()
import Thunkbook.Data.Instances ()
