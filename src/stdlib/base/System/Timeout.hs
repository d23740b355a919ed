-- | Giving an action a time limit.
module System.Timeout (Timeout, timeout) where

import Control.Exception
import Data.Unique
import GHC.Conc

-- | Each call of 'timeout' catches only its own.
newtype Timeout = Timeout Unique
  deriving (Eq)

instance Show Timeout where
  show _ = "<<timeout>>"

instance Exception Timeout where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

timeout :: Int -> IO a -> IO (Maybe a)
timeout microseconds action = case compare microseconds 0 of
  LT -> Just <$> action
  EQ -> pure Nothing
  GT -> do
    alarm <- Timeout <$> newUnique
    caller <- myThreadId
    let start = forkIOWithUnmask (\unmask -> unmask (threadDelay microseconds >> throwTo caller alarm))
        expired other = if other == alarm then pure Nothing else throwIO other
    bracket start (uninterruptibleMask_ . killThread) (\_ -> Just <$> action) `catch` expired
