-- | C's numbers and strings.
module Foreign.C (module Exports) where

import Foreign.C.String as Exports
import Thunkbook.Public.Foreign.C.Types as Exports
