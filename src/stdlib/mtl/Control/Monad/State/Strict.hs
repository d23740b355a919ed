-- | Strict state monads, with the operations of any monad that has a state.
module Control.Monad.State.Strict
  ( module Control.Monad.State.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.State.Strict
  ) where

import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Strict
  ( State, runState, evalState, execState, mapState, withState, StateT (..), evalStateT
  , execStateT, mapStateT, withStateT
  )
