-- | The exceptions of input and output, with the instances that an error's number needs.
module Thunkbook.Public.GHC.IO.Exception (module GHC.IO.Exception) where

import GHC.IO.Exception
import Thunkbook.Public.Foreign.C.Types ()
