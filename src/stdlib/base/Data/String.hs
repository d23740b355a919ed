{-# LANGUAGE NoImplicitPrelude #-}

-- | Strings, and the class behind @OverloadedStrings@.
module Data.String (String, IsString (..), lines, words, unlines, unwords) where

import Data.OldList
import GHC.Base

class IsString a where
  fromString :: String -> a

-- | The equality lets a literal at a list type settle the type of the elements.
instance (a ~ Char) => IsString [a] where
  fromString text = text
