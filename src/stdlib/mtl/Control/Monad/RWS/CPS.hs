-- | Constant-space reader, writer and state monads, with the operations of all three classes.
module Control.Monad.RWS.CPS
  ( module Control.Monad.RWS.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.RWS.CPS
  ) where

import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.CPS
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST, runRWST, evalRWST, execRWST
  , mapRWST, withRWST
  )
