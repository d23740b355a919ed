-- | Continuation monads, with the operations of any monad that can capture its continuation.
module Control.Monad.Cont (module Control.Monad.Cont.Class, module Control.Monad.Trans.Cont) where

import Control.Monad.Cont.Class hiding (liftCallCC)
import Control.Monad.Trans.Cont
  ( Cont, cont, runCont, evalCont, mapCont, withCont, ContT (..), evalContT, mapContT, withContT
  )
