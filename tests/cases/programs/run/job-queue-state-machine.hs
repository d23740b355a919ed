{-# LANGUAGE OverloadedStrings, LambdaCase, NamedFieldPuns, DerivingStrategies #-}
{-# OPTIONS_GHC -Wall -Wno-unused-top-binds #-}
module Main (main) where

import Control.Monad (unless)
import Control.Monad.Except (MonadError (..), runExceptT)
import Control.Monad.State.Class (MonadState, gets, modify')
import Control.Monad.Trans.State.Strict (runStateT)
import Control.Monad.Writer.Strict (MonadWriter (..), runWriter)
import Data.Foldable (for_, traverse_)
import Data.IntMap.Strict (IntMap)
import qualified Data.IntMap.Strict as IntMap
import Data.Sequence (Seq)
import Data.Text (Text)
import qualified Data.Text as Text
import qualified Data.Text.IO as Text

data Status = Queued | Running {attempt :: !Int} | Done | Dead {reason :: !Text}
  deriving stock (Eq, Show)
data Signal = Start | Succeed | Fail Text deriving stock (Show)
data QueueError = NoSuchJob Int | Illegal Status Signal deriving stock (Show)

type MonadQueue m = (MonadState (IntMap Status) m, MonadError QueueError m, MonadWriter (Seq Text) m)

tshow :: Show a => a -> Text
tshow = Text.pack . show

signal :: MonadQueue m => Int -> Signal -> m ()
signal job sig = do
  old <- gets (IntMap.lookup job) >>= maybe (throwError (NoSuchJob job)) pure
  new <- case (old, sig) of
    (Queued, Start) -> pure (Running 1)
    (Running {}, Succeed) -> pure Done
    (Running {attempt}, Fail reason)
      | attempt < 2 -> pure (Running (attempt + 1))
      | otherwise -> pure Dead {reason}
    _ -> throwError (Illegal old sig)
  unless (old == new) $ tell (pure ("job " <> tshow job <> ": " <> tshow new))
  modify' (IntMap.insert job new)

main :: IO ()
main = for_ scripts $ \script -> do
    let jobs = IntMap.fromList [(1, Queued), (2, Queued)]
        (result, logs) = runWriter (runStateT (runExceptT (traverse_ (uncurry signal) script)) jobs)
    traverse_ Text.putStrLn logs
    print result
    print (fst (runWriter (runExceptT (runStateT (traverse_ (uncurry signal) script) jobs))))
  where
    scripts = [[(1, Start), (1, Fail "oom"), (2, Start), (1, Fail "disk"), (2, Succeed)], [(2, Start), (2, Start)], [(3, Start)]]
