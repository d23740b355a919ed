-- | Strict reader, writer and state monads, with the operations of all three classes.
module Control.Monad.RWS.Strict
  ( module Control.Monad.RWS.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.RWS.Strict
  ) where

import Control.Monad.RWS.Class
import Control.Monad.Trans
import Control.Monad.Trans.RWS.Strict
  ( RWS, rws, runRWS, evalRWS, execRWS, mapRWS, withRWS, RWST (..), evalRWST, execRWST, mapRWST
  , withRWST
  )
