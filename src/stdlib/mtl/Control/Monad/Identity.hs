-- | The monad, and the transformer, that add nothing.
module Control.Monad.Identity
  ( module Data.Functor.Identity, module Control.Monad.Trans.Identity
  ) where

import Control.Monad.Trans.Identity
import Data.Functor.Identity
