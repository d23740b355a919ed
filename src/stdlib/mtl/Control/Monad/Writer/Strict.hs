-- | Strict writer monads, with the operations of any monad that gathers an output.
module Control.Monad.Writer.Strict
  ( module Control.Monad.Writer.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.Writer.Strict
  ) where

import Control.Monad.Writer.Class
import Control.Monad.Trans
import Control.Monad.Trans.Writer.Strict
  ( Writer, runWriter, execWriter, mapWriter, WriterT (..), execWriterT, mapWriterT
  )
