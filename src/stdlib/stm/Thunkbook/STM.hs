-- | What the transactional structures share.
module Thunkbook.STM (attempt) where

import Control.Monad.STM

-- | Gives 'Nothing' where the transaction would wait.
attempt :: STM a -> STM (Maybe a)
attempt transaction = fmap Just transaction `orElse` pure Nothing
