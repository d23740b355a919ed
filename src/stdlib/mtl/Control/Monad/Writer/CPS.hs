-- | Constant-space writer monads, with the operations of any monad that gathers an output.
module Control.Monad.Writer.CPS
  ( module Control.Monad.Writer.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.Writer.CPS
  ) where

import Control.Monad.Writer.Class
import Control.Monad.Trans
import Control.Monad.Trans.Writer.CPS
  ( Writer, runWriter, execWriter, mapWriter, WriterT, execWriterT, mapWriterT
  )
