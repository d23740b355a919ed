-- | Lazy state monads, with the operations of any monad that has a state.
module Control.Monad.State.Lazy
  ( module Control.Monad.State.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.State.Lazy
  ) where

import Control.Monad.State.Class
import Control.Monad.Trans
import Control.Monad.Trans.State.Lazy
  ( State, runState, evalState, execState, mapState, withState, StateT (..), evalStateT
  , execStateT, mapStateT, withStateT
  )
