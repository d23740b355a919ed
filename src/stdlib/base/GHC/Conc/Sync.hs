-- | Threads and transactions.
module GHC.Conc.Sync
  ( ThreadId, forkIO, forkIOWithUnmask, forkOn, forkOnWithUnmask, myThreadId, listThreads
  , killThread, throwTo, yield, labelThread, ThreadStatus (..), BlockReason (..), threadStatus
  , threadCapability, numCapabilities, getNumCapabilities, setNumCapabilities, getNumProcessors
  , par, pseq, numSparks
  , STM (..), atomically, retry, orElse, throwSTM, catchSTM, unsafeIOToSTM
  , TVar, newTVar, newTVarIO, readTVar, readTVarIO, writeTVar
  ) where

import Control.Exception.Base
import GHC.Base (Alternative (..), MonadPlus, when)
import GHC.IO (unsafeUnmask)
import GHC.Types (Type)
import Thunkbook.Catch
import Thunkbook.Raise

infixr 0 `par`, `pseq`

data ThreadId

foreign import prim "threadNumber" threadNumber :: ThreadId -> Int

instance Eq ThreadId where
  left == right = threadNumber left == threadNumber right

instance Ord ThreadId where
  compare left right = compare (threadNumber left) (threadNumber right)

instance Show ThreadId where
  showsPrec precedence thread =
    showParen (precedence > 10) (showString "ThreadId " . shows (threadNumber thread))

foreign import prim "fork" forkIO :: IO () -> IO ThreadId

foreign import prim "myThreadId" myThreadId :: IO ThreadId

foreign import prim "listThreads" listThreads :: IO [ThreadId]

foreign import prim "yield" yield :: IO ()

foreign import prim "throwTo" raiseIn :: ThreadId -> Raised -> IO ()

forkIOWithUnmask :: ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkIOWithUnmask action = forkIO (action unsafeUnmask)

forkOn :: Int -> IO () -> IO ThreadId
forkOn _ = forkIO

forkOnWithUnmask :: Int -> ((forall a. IO a -> IO a) -> IO ()) -> IO ThreadId
forkOnWithUnmask _ action = forkIOWithUnmask action

throwTo :: Exception e => ThreadId -> e -> IO ()
throwTo thread exception = raiseIn thread (toRaised exception)

killThread :: ThreadId -> IO ()
killThread thread = throwTo thread ThreadKilled

-- | Labels show only in the event log, which is off.
labelThread :: ThreadId -> String -> IO ()
labelThread _ _ = pure ()

data BlockReason
  = BlockedOnMVar
  | BlockedOnBlackHole
  | BlockedOnException
  | BlockedOnSTM
  | BlockedOnForeignCall
  | BlockedOnOther
  deriving (Eq, Ord, Show)

data ThreadStatus = ThreadRunning | ThreadFinished | ThreadBlocked BlockReason | ThreadDied
  deriving (Eq, Ord, Show)

foreign import prim "threadState" threadState :: ThreadId -> IO Int

threadStatus :: ThreadId -> IO ThreadStatus
threadStatus thread = describe <$> threadState thread
  where
    describe (-1) = ThreadRunning
    describe (-2) = ThreadFinished
    describe 1 = ThreadBlocked BlockedOnBlackHole
    describe 2 = ThreadBlocked BlockedOnException
    describe 3 = ThreadBlocked BlockedOnSTM
    describe _ = ThreadBlocked BlockedOnMVar

-- | All threads share one processor, so sparks are dropped, as in GHC without @-threaded@.
numCapabilities :: Int
numCapabilities = 1

getNumCapabilities, getNumProcessors, numSparks :: IO Int
getNumCapabilities = pure numCapabilities
getNumProcessors = pure numCapabilities
numSparks = pure 0

setNumCapabilities :: Int -> IO ()
setNumCapabilities count =
  when (count <= 0) (fail ("setNumCapabilities: Capability count (" ++ show count ++ ") must be positive"))

threadCapability :: ThreadId -> IO (Int, Bool)
threadCapability _ = pure (0, False)

par :: a -> b -> b
par _ result = result

pseq :: a -> b -> b
pseq first result = first `seq` result
{-# NOINLINE pseq #-}

newtype STM a = STM (IO a)

perform :: STM a -> IO a
perform (STM action) = action

instance Functor STM where
  fmap f (STM action) = STM (fmap f action)

instance Applicative STM where
  pure value = STM (pure value)
  STM function <*> STM argument = STM (function <*> argument)
  first *> second = first >>= \_ -> second

instance Monad STM where
  STM action >>= continue = STM (action >>= \value -> perform (continue value))
  (>>) = (*>)

instance Alternative STM where
  empty = retry
  (<|>) = orElse

instance MonadPlus STM

instance Semigroup a => Semigroup (STM a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (STM a) where
  mempty = pure mempty

foreign import prim "beginTransaction" begin :: IO ()

foreign import prim "commitTransaction" commit :: IO ()

-- | After a conflict or a 'retry', returns when it is time to try again. It passes on all else.
foreign import prim "leaveTransaction" leave :: Raised -> IO ()

foreign import prim "retry" raiseRetry :: IO a

foreign import prim "checkpoint" checkpoint :: IO Int

foreign import prim "rollBack" rollBack :: Int -> IO ()

foreign import prim "isRetry" isRetry :: Raised -> IO Bool

foreign import prim "isCatchable" isCatchable :: Raised -> IO Bool

atomically :: STM a -> IO a
atomically transaction = do
  outcome <- catchRaised attempt (\raised -> Nothing <$ leave raised)
  maybe (atomically transaction) pure outcome
  where
    attempt = begin >> (Just <$> perform transaction) <* commit

retry :: STM a
retry = STM raiseRetry

-- | Undoes the transaction's writes and runs another, if one is chosen for what it raised.
recover :: STM a -> (Raised -> IO (Maybe (STM a))) -> STM a
recover transaction choose = STM $ do
  start <- checkpoint
  outcome <- catchRaised (Right <$> perform transaction) (pure . Left)
  case outcome of
    Right value -> pure value
    Left raised -> choose raised >>= maybe (raiseIO raised) (\next -> rollBack start >> perform next)

orElse :: STM a -> STM a -> STM a
orElse first second = recover first $ \raised -> do
  retried <- isRetry raised
  pure (if retried then Just second else Nothing)

catchSTM :: Exception e => STM a -> (e -> STM a) -> STM a
catchSTM transaction handler = recover transaction $ \raised -> do
  catchable <- isCatchable raised
  if catchable then fmap handler . fromException <$> nameException raised else pure Nothing

throwSTM :: Exception e => e -> STM a
throwSTM exception = STM (throwIO exception)

unsafeIOToSTM :: IO a -> STM a
unsafeIOToSTM = STM

data TVar (a :: Type)

foreign import prim "sameObject" sameTVar :: TVar a -> TVar a -> Bool

instance Eq (TVar a) where
  (==) = sameTVar

foreign import prim "newTVar" newTVarIO :: a -> IO (TVar a)

foreign import prim "readTVarIO" readTVarIO :: TVar a -> IO a

foreign import prim "readTVar" readLogged :: TVar a -> IO a

foreign import prim "writeTVar" writeLogged :: TVar a -> a -> IO ()

newTVar :: a -> STM (TVar a)
newTVar value = STM (newTVarIO value)

readTVar :: TVar a -> STM a
readTVar variable = STM (readLogged variable)

writeTVar :: TVar a -> a -> STM ()
writeTVar variable value = STM (writeLogged variable value)
