{-# LANGUAGE DataKinds #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Old programs use functions that containers has removed. It keeps their names, to say what to use.
module Thunkbook.Containers.Removed (Whoops) where

import GHC.TypeError
import GHC.Types (Symbol)

class Whoops (advice :: Symbol)

instance TypeError ('Text advice) => Whoops advice
