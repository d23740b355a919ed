{-# LANGUAGE NoImplicitPrelude #-}

-- | The tuple of one. The other tuples are built into the compiler.
module GHC.Tuple.Prim (Solo (..), getSolo) where

import GHC.Types ()

data Solo a = MkSolo a

getSolo :: Solo a -> a
getSolo (MkSolo x) = x
