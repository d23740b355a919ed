{-# LANGUAGE NoImplicitPrelude #-}

-- | The one type of C's that the Prelude mentions, in an 'IOError'. Programs import
-- "Thunkbook.Public.Foreign.C.Types".
module Foreign.C.Types (CInt (..)) where

import GHC.Classes
import GHC.Num.Integer

newtype CInt = ExactCInt Integer
  deriving (Eq)
