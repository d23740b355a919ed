-- | The list functions of the Prelude, on lists alone, and the name of their type.
module Thunkbook.Public.GHC.List (module GHC.List, List) where

import GHC.List

type List = []
