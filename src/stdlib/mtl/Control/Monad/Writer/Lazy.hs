-- | Lazy writer monads, with the operations of any monad that gathers an output.
module Control.Monad.Writer.Lazy
  ( module Control.Monad.Writer.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.Writer.Lazy
  ) where

import Control.Monad.Writer.Class
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Lazy
  ( Writer, runWriter, execWriter, mapWriter, WriterT (..), execWriterT, mapWriterT
  )
