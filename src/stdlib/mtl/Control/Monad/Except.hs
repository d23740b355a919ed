-- | Monads that may stop with an error, with the operations of any such monad.
module Control.Monad.Except
  ( module Control.Monad.Error.Class, module Control.Monad.Trans.Except
  ) where

import Control.Monad.Error.Class
import Control.Monad.Trans.Except
  ( ExceptT (..), Except, runExceptT, mapExceptT, withExceptT, runExcept, mapExcept, withExcept
  )
