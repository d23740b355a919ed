{-# LANGUAGE NoImplicitPrelude #-}

-- | Handles, which the runtime implements, and the types of their settings.
module GHC.IO.Handle.Types
  ( Handle, showHandle, BufferMode (..), Newline (..), NewlineMode (..)
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  ) where

import GHC.Base
import GHC.Read
import GHC.Show

data Handle

foreign import prim "sameObject" sameHandle :: Handle -> Handle -> Bool

foreign import prim "handleName" handleName :: Handle -> String

instance Eq Handle where
  (==) = sameHandle

instance Show Handle where
  showsPrec _ = showHandle . handleName

showHandle :: String -> String -> String
showHandle path = showString "{handle: " . showString path . showChar '}'

data BufferMode = NoBuffering | LineBuffering | BlockBuffering (Maybe Int)
  deriving (Eq, Ord, Read, Show)

data Newline = LF | CRLF
  deriving (Eq, Ord, Read, Show)

data NewlineMode = NewlineMode {inputNL :: Newline, outputNL :: Newline}
  deriving (Eq, Ord, Read, Show)

nativeNewline :: Newline
nativeNewline = LF

nativeNewlineMode, noNewlineTranslation, universalNewlineMode :: NewlineMode
nativeNewlineMode = NewlineMode nativeNewline nativeNewline
noNewlineTranslation = NewlineMode LF LF
universalNewlineMode = NewlineMode CRLF nativeNewline
