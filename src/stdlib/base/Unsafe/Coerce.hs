{-# LANGUAGE NoImplicitPrelude #-}

-- | A way round the type checker.
module Unsafe.Coerce (unsafeCoerce) where

import GHC.Types ()

foreign import prim "unsafeCoerce" unsafeCoerce :: a -> b
