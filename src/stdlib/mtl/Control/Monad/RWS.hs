-- | The lazy reader, writer and state monad, which is the default one.
module Control.Monad.RWS (module Control.Monad.RWS.Lazy) where

import Control.Monad.RWS.Lazy
