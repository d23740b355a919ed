-- | Actions that run in threads of their own, and whose results or exceptions can be waited for.
module Control.Concurrent.Async
  ( -- * Starting
    Async, asyncThreadId, compareAsyncs
  , async, asyncBound, asyncOn, asyncWithUnmask, asyncOnWithUnmask
  , withAsync, withAsyncBound, withAsyncOn, withAsyncWithUnmask, withAsyncOnWithUnmask
    -- * Waiting and cancelling
  , wait, poll, waitCatch, waitSTM, pollSTM, waitCatchSTM
  , cancel, cancelMany, uninterruptibleCancel, cancelWith, AsyncCancelled (..)
    -- * Waiting for several
  , waitAny, waitAnyCatch, waitAnyCancel, waitAnyCatchCancel, waitAnySTM, waitAnyCatchSTM
  , waitEither, waitEitherCatch, waitEitherCancel, waitEitherCatchCancel, waitEither_
  , waitEitherSTM, waitEitherCatchSTM, waitEitherSTM_, waitBoth, waitBothSTM
    -- * Linking
  , link, linkOnly, link2, link2Only, ExceptionInLinkedThread (..)
    -- * Running side by side
  , race, race_, concurrently, concurrently_, concurrentlyE
  , mapConcurrently, mapConcurrently_, forConcurrently, forConcurrently_
  , replicateConcurrently, replicateConcurrently_
  , Concurrently (..), ConcurrentlyE (..)
  ) where

import Control.Applicative
import Control.Concurrent
import Control.Exception
import Control.Monad
import Data.Bifunctor
import Data.Foldable
import GHC.Conc (STM, atomically, newTVarIO, orElse, readTVar, retry, throwSTM, writeTVar)

data Async a = Async {asyncThreadId :: !ThreadId, outcome :: STM (Either SomeException a)}

instance Eq (Async a) where
  left == right = asyncThreadId left == asyncThreadId right

instance Ord (Async a) where
  compare = compareAsyncs

instance Functor Async where
  fmap f (Async thread result) = Async thread (fmap f <$> result)

compareAsyncs :: Async a -> Async b -> Ordering
compareAsyncs left right = compare (asyncThreadId left) (asyncThreadId right)

async :: IO a -> IO (Async a)
async action = do
  slot <- newTVarIO Nothing
  thread <- forkFinally action (atomically . writeTVar slot . Just)
  pure (Async thread (readTVar slot >>= maybe retry pure))

asyncBound :: IO a -> IO (Async a)
asyncBound = async

asyncOn :: Int -> IO a -> IO (Async a)
asyncOn _ = async

asyncWithUnmask :: ((forall b. IO b -> IO b) -> IO a) -> IO (Async a)
asyncWithUnmask action = async (action interruptible)

asyncOnWithUnmask :: Int -> ((forall b. IO b -> IO b) -> IO a) -> IO (Async a)
asyncOnWithUnmask _ action = asyncWithUnmask action

withAsync :: IO a -> (Async a -> IO b) -> IO b
withAsync action use = mask $ \restore -> do
  running <- async (restore action)
  restore (use running) `finally` uninterruptibleCancel running

withAsyncBound :: IO a -> (Async a -> IO b) -> IO b
withAsyncBound = withAsync

withAsyncOn :: Int -> IO a -> (Async a -> IO b) -> IO b
withAsyncOn _ = withAsync

withAsyncWithUnmask :: ((forall c. IO c -> IO c) -> IO a) -> (Async a -> IO b) -> IO b
withAsyncWithUnmask action = withAsync (action interruptible)

withAsyncOnWithUnmask :: Int -> ((forall c. IO c -> IO c) -> IO a) -> (Async a -> IO b) -> IO b
withAsyncOnWithUnmask _ action = withAsyncWithUnmask action

-- | When the thread waited for is deadlocked, the waiter is told so too. It waits once more,
-- to receive that thread's own outcome.
await :: STM a -> IO a
await transaction =
  atomically transaction `catch` \BlockedIndefinitelyOnSTM -> atomically transaction

wait :: Async a -> IO a
wait = await . waitSTM

poll :: Async a -> IO (Maybe (Either SomeException a))
poll = atomically . pollSTM

waitCatch :: Async a -> IO (Either SomeException a)
waitCatch = await . waitCatchSTM

waitSTM :: Async a -> STM a
waitSTM running = outcome running >>= either throwSTM pure

pollSTM :: Async a -> STM (Maybe (Either SomeException a))
pollSTM = optional . outcome

waitCatchSTM :: Async a -> STM (Either SomeException a)
waitCatchSTM = outcome

data AsyncCancelled = AsyncCancelled
  deriving (Eq, Show)

instance Exception AsyncCancelled where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

cancel :: Async a -> IO ()
cancel running = cancelWith running AsyncCancelled

cancelMany :: [Async a] -> IO ()
cancelMany running = do
  for_ running (\each -> throwTo (asyncThreadId each) AsyncCancelled)
  traverse_ waitCatch running

uninterruptibleCancel :: Async a -> IO ()
uninterruptibleCancel = uninterruptibleMask_ . cancel

cancelWith :: Exception e => Async a -> e -> IO ()
cancelWith running reason = do
  throwTo (asyncThreadId running) reason
  void (waitCatch running)

waitAny :: [Async a] -> IO (Async a, a)
waitAny = await . waitAnySTM

waitAnyCatch :: [Async a] -> IO (Async a, Either SomeException a)
waitAnyCatch = await . waitAnyCatchSTM

waitAnyCancel :: [Async a] -> IO (Async a, a)
waitAnyCancel running = waitAny running `finally` cancelMany running

waitAnyCatchCancel :: [Async a] -> IO (Async a, Either SomeException a)
waitAnyCatchCancel running = waitAnyCatch running `finally` cancelMany running

waitAnySTM :: [Async a] -> STM (Async a, a)
waitAnySTM = firstOf "waitAnySTM" waitSTM

waitAnyCatchSTM :: [Async a] -> STM (Async a, Either SomeException a)
waitAnyCatchSTM = firstOf "waitAnyCatchSTM" waitCatchSTM

firstOf :: String -> (Async a -> STM b) -> [Async a] -> STM (Async a, b)
firstOf caller _ [] =
  throwSTM (ErrorCall (caller ++ ": invalid argument: input list must be non-empty"))
firstOf _ result running = asum [(each,) <$> result each | each <- running]

waitEither :: Async a -> Async b -> IO (Either a b)
waitEither left right = await (waitEitherSTM left right)

waitEitherCatch ::
  Async a -> Async b -> IO (Either (Either SomeException a) (Either SomeException b))
waitEitherCatch left right = await (waitEitherCatchSTM left right)

waitEitherCancel :: Async a -> Async b -> IO (Either a b)
waitEitherCancel left right = waitEither left right `finally` cancelMany [void left, void right]

waitEitherCatchCancel ::
  Async a -> Async b -> IO (Either (Either SomeException a) (Either SomeException b))
waitEitherCatchCancel left right =
  waitEitherCatch left right `finally` cancelMany [void left, void right]

waitEither_ :: Async a -> Async b -> IO ()
waitEither_ left right = void (waitEither left right)

waitEitherSTM :: Async a -> Async b -> STM (Either a b)
waitEitherSTM left right = waitSTM (Left <$> left) `orElse` waitSTM (Right <$> right)

waitEitherCatchSTM ::
  Async a -> Async b -> STM (Either (Either SomeException a) (Either SomeException b))
waitEitherCatchSTM left right = fmap Left (outcome left) `orElse` fmap Right (outcome right)

waitEitherSTM_ :: Async a -> Async b -> STM ()
waitEitherSTM_ left right = void (waitEitherSTM left right)

waitBoth :: Async a -> Async b -> IO (a, b)
waitBoth left right = await (waitBothSTM left right)

-- | Whichever ends first is looked at first, so that its failure is not kept waiting.
waitBothSTM :: Async a -> Async b -> STM (a, b)
waitBothSTM left right = waitEitherSTM_ left right >> liftA2 (,) (waitSTM left) (waitSTM right)

data ExceptionInLinkedThread = forall a. ExceptionInLinkedThread (Async a) SomeException

instance Show ExceptionInLinkedThread where
  showsPrec precedence (ExceptionInLinkedThread running exception) =
    showParen (precedence > 10) $
      showString "ExceptionInLinkedThread "
        . showsPrec 11 (asyncThreadId running)
        . showChar ' '
        . showsPrec 11 exception

instance Exception ExceptionInLinkedThread where
  toException = asyncExceptionToException
  fromException = asyncExceptionFromException

link :: Async a -> IO ()
link = linkOnly isFailure

linkOnly :: (SomeException -> Bool) -> Async a -> IO ()
linkOnly matters running = do
  self <- myThreadId
  inBackground (waitCatch running >>= passOn matters running self)

link2 :: Async a -> Async b -> IO ()
link2 = link2Only isFailure

link2Only :: (SomeException -> Bool) -> Async a -> Async b -> IO ()
link2Only matters left right =
  inBackground $
    waitEitherCatch left right
      >>= either
        (passOn matters left (asyncThreadId right))
        (passOn matters right (asyncThreadId left))

isFailure :: SomeException -> Bool
isFailure exception = fromException exception /= Just AsyncCancelled

passOn :: (SomeException -> Bool) -> Async a -> ThreadId -> Either SomeException a -> IO ()
passOn matters source target (Left exception)
  | matters exception = throwTo target (ExceptionInLinkedThread source exception)
passOn _ _ _ _ = pure ()

inBackground :: IO () -> IO ()
inBackground = void . async

race :: IO a -> IO b -> IO (Either a b)
race left right = sideBySide left right waitEither

race_ :: IO a -> IO b -> IO ()
race_ left right = void (race left right)

concurrently :: IO a -> IO b -> IO (a, b)
concurrently left right = sideBySide left right waitBoth

concurrently_ :: IO a -> IO b -> IO ()
concurrently_ left right = void (concurrently left right)

concurrentlyE :: IO (Either e a) -> IO (Either e b) -> IO (Either e (a, b))
concurrentlyE left right = sideBySide left right $ \one other -> do
  earliest <- waitEither one other
  case earliest of
    Left (Left problem) -> pure (Left problem)
    Right (Left problem) -> pure (Left problem)
    _ -> uncurry (liftA2 (,)) <$> waitBoth one other

sideBySide :: IO a -> IO b -> (Async a -> Async b -> IO c) -> IO c
sideBySide left right use = withAsync left (withAsync right . use)

mapConcurrently :: Traversable t => (a -> IO b) -> t a -> IO (t b)
mapConcurrently action inputs = runConcurrently (traverse (Concurrently . action) inputs)

mapConcurrently_ :: Foldable f => (a -> IO b) -> f a -> IO ()
mapConcurrently_ action inputs = runConcurrently (traverse_ (Concurrently . action) inputs)

forConcurrently :: Traversable t => t a -> (a -> IO b) -> IO (t b)
forConcurrently inputs action = mapConcurrently action inputs

forConcurrently_ :: Foldable f => f a -> (a -> IO b) -> IO ()
forConcurrently_ inputs action = mapConcurrently_ action inputs

replicateConcurrently :: Int -> IO a -> IO [a]
replicateConcurrently count action = mapConcurrently id (replicate count action)

replicateConcurrently_ :: Int -> IO a -> IO ()
replicateConcurrently_ count action = mapConcurrently_ id (replicate count action)

newtype Concurrently a = Concurrently {runConcurrently :: IO a}
  deriving (Functor)

instance Applicative Concurrently where
  pure = Concurrently . pure
  liftA2 f (Concurrently left) (Concurrently right) =
    Concurrently (uncurry f <$> concurrently left right)

instance Alternative Concurrently where
  empty = Concurrently (forever (threadDelay maxBound))
  Concurrently left <|> Concurrently right = Concurrently (either id id <$> race left right)

instance Semigroup a => Semigroup (Concurrently a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (Concurrently a) where
  mempty = pure mempty

newtype ConcurrentlyE e a = ConcurrentlyE {runConcurrentlyE :: IO (Either e a)}
  deriving (Functor)

instance Bifunctor ConcurrentlyE where
  bimap f g (ConcurrentlyE action) = ConcurrentlyE (bimap f g <$> action)

instance Applicative (ConcurrentlyE e) where
  pure = ConcurrentlyE . pure . Right
  liftA2 f (ConcurrentlyE left) (ConcurrentlyE right) =
    uncurry f <$> ConcurrentlyE (concurrentlyE left right)

instance Semigroup a => Semigroup (ConcurrentlyE e a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ConcurrentlyE e a) where
  mempty = pure mempty
