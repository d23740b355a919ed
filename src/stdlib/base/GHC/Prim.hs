{-# LANGUAGE NoImplicitPrelude #-}

-- | The two operations that no Haskell definition can express.
module GHC.Prim (seq, coerce) where

import GHC.Types
import Unsafe.Coerce

infixr 0 `seq`

foreign import prim "seq" seq :: a -> b -> b

coerce :: forall a b. Coercible a b => a -> b
coerce = unsafeCoerce
{-# INLINE coerce #-}
