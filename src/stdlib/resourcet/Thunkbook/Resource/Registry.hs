{-# LANGUAGE PatternSynonyms #-}

-- | The clean-up actions of a block, each of which runs exactly once.
module Thunkbook.Resource.Registry
  ( Registry, ReleaseKey, ReleaseType (.., ReleaseException), ResourceCleanupException (..)
  , InvalidAccess (..), newRegistry, enrol, withdraw, share, leave, releasingAfter
  ) where

import Control.Exception
import Control.Monad (when)
import Data.Either (lefts)
import Data.IORef (IORef, atomicModifyIORef', newIORef, readIORef)
import Data.IntMap (IntMap)
import qualified Data.IntMap as IntMap

-- | Why a resource is being released.
data ReleaseType = ReleaseEarly | ReleaseNormal | ReleaseExceptionWith SomeException
  deriving (Show)

pattern ReleaseException :: ReleaseType
pattern ReleaseException <- ReleaseExceptionWith _

data ResourceCleanupException = ResourceCleanupException
  { rceOriginalException :: !(Maybe SomeException)
  , rceFirstCleanupException :: !SomeException
  , rceOtherCleanupExceptions :: ![SomeException]
  }
  deriving (Show)

instance Exception ResourceCleanupException

data InvalidAccess = InvalidAccess {functionName :: String}

instance Show InvalidAccess where
  show (InvalidAccess name) =
    "Control.Monad.Trans.Resource." ++ name ++ ": The mutable state is being accessed after cleanup."

instance Exception InvalidAccess

data ReleaseMap = ReleaseMap
  { nextKey :: !Int
  , -- | How many threads still use the registry. The last to leave cleans up.
    users :: !Int
  , pending :: !(IntMap (ReleaseType -> IO ()))
  }

type Registry = IORef ReleaseMap

data ReleaseKey = ReleaseKey Registry Int

newRegistry :: IO Registry
newRegistry = newIORef (ReleaseMap 0 1 IntMap.empty)

requireOpen :: String -> Registry -> IO ()
requireOpen caller registry = do
  entries <- readIORef registry
  when (users entries <= 0) (throwIO (InvalidAccess caller))

enrol :: Registry -> (ReleaseType -> IO ()) -> IO ReleaseKey
enrol registry free = do
  requireOpen "register'" registry
  atomicModifyIORef' registry $ \entries ->
    let key = nextKey entries
     in (entries {nextKey = key + 1, pending = IntMap.insert key free (pending entries)}, ReleaseKey registry key)

-- | Takes a clean-up action out, if it is still there.
withdraw :: ReleaseKey -> IO (Maybe (ReleaseType -> IO ()))
withdraw (ReleaseKey registry key) = atomicModifyIORef' registry $ \entries ->
  (entries {pending = IntMap.delete key (pending entries)}, IntMap.lookup key (pending entries))

share :: Registry -> IO ()
share registry = do
  requireOpen "stateAlloc" registry
  atomicModifyIORef' registry (\entries -> (entries {users = users entries + 1}, ()))

-- | Releases the newest resource first. One that throws does not stop the others, and all that was
-- thrown is returned, the latest first.
leave :: ReleaseType -> Registry -> IO [SomeException]
leave reason registry = mask_ $ do
  due <- atomicModifyIORef' registry $ \entries ->
    if users entries > 1
      then (entries {users = users entries - 1}, [])
      else (entries {users = 0, pending = IntMap.empty}, reverse (IntMap.elems (pending entries)))
  reverse . lefts <$> mapM (\free -> try (free reason)) due

-- | Runs a block and leaves the registry, however the block ends. The caller masks exceptions.
releasingAfter :: Registry -> IO a -> IO a
releasingAfter registry block = do
  outcome <- try block
  failures <- leave (either ReleaseExceptionWith (const ReleaseNormal) outcome) registry
  case failures of
    [] -> either throwIO pure outcome
    first : others -> throwIO (ResourceCleanupException (either Just (const Nothing) outcome) first others)
