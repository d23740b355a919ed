-- | Reader monads, with the operations of any monad that has an environment.
module Control.Monad.Reader
  ( module Control.Monad.Reader.Class, module Control.Monad.Trans
  , module Control.Monad.Trans.Reader
  ) where

import Control.Monad.Reader.Class
import Control.Monad.Trans
import Control.Monad.Trans.Reader
  ( Reader, runReader, mapReader, withReader, ReaderT (..), mapReaderT, withReaderT
  )
