-- | Classes and cases of characters.
module Thunkbook.Public.GHC.Unicode (module GHC.Unicode, GeneralCategory (..), generalCategory) where

import Data.Char (GeneralCategory (..), generalCategory)
import GHC.Unicode
