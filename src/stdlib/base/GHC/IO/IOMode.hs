{-# LANGUAGE NoImplicitPrelude #-}

-- | The ways of opening a file. The runtime knows them by their order.
module GHC.IO.IOMode (IOMode (..)) where

import GHC.Base
import GHC.Enum
import GHC.Read
import GHC.Show

data IOMode = ReadMode | WriteMode | AppendMode | ReadWriteMode
  deriving (Eq, Ord, Enum, Read, Show)
