-- | Prompts and line input. This is the behaviour that haskeline has when its input is a file or a
-- pipe: the prompt is written and a line is read, with no editing, no completion, and nothing
-- added to the history.
module System.Console.Haskeline
  ( InputT, runInputT, haveTerminalUI, mapInputT, withRunInBase
  , Behavior, runInputTBehavior, defaultBehavior, useFileHandle, useFile, preferTerm
  , getInputLine, getInputLineWithInitial, getInputChar, getPassword, waitForAnyKey
  , outputStr, outputStrLn, getExternalPrint
  , Settings (..), defaultSettings, setComplete
  , Prefs, defaultPrefs, runInputTWithPrefs, runInputTBehaviorWithPrefs
  , getHistory, putHistory, modifyHistory
  , withInterrupt, Interrupt (..), handleInterrupt
  , module System.Console.Haskeline.Completion
  ) where

import Control.Exception (AsyncException (UserInterrupt))
import Control.Monad (void, when)
import Control.Monad.Catch
import Control.Monad.Fix (MonadFix)
import Control.Monad.IO.Class
import Control.Monad.Trans.Class
import Control.Monad.Trans.Reader (ReaderT (..), asks, mapReaderT)
import Data.Char (isPrint)
import Data.Foldable (for_)
import Data.IORef
import Data.Maybe (isJust)
import System.Console.Haskeline.Completion
import System.Console.Haskeline.History
import System.IO

data Settings m = Settings {complete :: CompletionFunc m, historyFile :: Maybe FilePath, autoAddHistory :: Bool}

defaultSettings :: MonadIO m => Settings m
defaultSettings = Settings completeFilename Nothing True

setComplete :: CompletionFunc m -> Settings m -> Settings m
setComplete completion settings = settings {complete = completion}

-- | Preferences are about line editing, so there are none to keep.
data Prefs = Prefs

defaultPrefs :: Prefs
defaultPrefs = Prefs

-- | How to open the input, and how to let go of it.
data Behavior = Behavior (IO Handle) (Handle -> IO ())

defaultBehavior, preferTerm :: Behavior
defaultBehavior = useFileHandle stdin
preferTerm = defaultBehavior

useFileHandle :: Handle -> Behavior
useFileHandle source = Behavior (pure source) (const (pure ()))

useFile :: FilePath -> Behavior
useFile path = Behavior (openFile path ReadMode) hClose

data Console = Console {input :: Handle, history :: IORef History}

newtype InputT m a = InputT (ReaderT Console m a)
  deriving (Functor, Applicative, Monad, MonadFail, MonadFix, MonadIO, MonadThrow, MonadCatch, MonadMask)

instance MonadTrans InputT where
  lift = InputT . lift

runInputT :: (MonadIO m, MonadMask m) => Settings m -> InputT m a -> m a
runInputT = runInputTBehavior defaultBehavior

runInputTWithPrefs :: (MonadIO m, MonadMask m) => Prefs -> Settings m -> InputT m a -> m a
runInputTWithPrefs _ = runInputT

runInputTBehaviorWithPrefs :: (MonadIO m, MonadMask m) => Behavior -> Prefs -> Settings m -> InputT m a -> m a
runInputTBehaviorWithPrefs behavior _ = runInputTBehavior behavior

runInputTBehavior :: (MonadIO m, MonadMask m) => Behavior -> Settings m -> InputT m a -> m a
runInputTBehavior (Behavior open close) settings (InputT action) =
  bracket (liftIO begin) (liftIO . end) (runReaderT action)
  where
    begin = do
      earlier <- maybe (pure emptyHistory) readHistory (historyFile settings)
      Console <$> open <*> newIORef (stifleHistory (Just 100) earlier)
    end console = do
      for_ (historyFile settings) $ \path -> readIORef (history console) >>= writeHistory path
      close (input console)

mapInputT :: (forall b. m b -> m b) -> InputT m a -> InputT m a
mapInputT change (InputT action) = InputT (mapReaderT change action)

withRunInBase :: Monad m => ((forall a. InputT m a -> m a) -> m b) -> InputT m b
withRunInBase use = InputT (ReaderT (\console -> use (\(InputT action) -> runReaderT action console)))

haveTerminalUI :: Monad m => InputT m Bool
haveTerminalUI = pure False

onConsole :: MonadIO m => (Console -> IO a) -> InputT m a
onConsole action = InputT (asks action >>= liftIO)

write :: String -> IO ()
write text = putStr text >> hFlush stdout

outputStr, outputStrLn :: MonadIO m => String -> InputT m ()
outputStr = liftIO . write
outputStrLn text = outputStr (text ++ "\n")

getExternalPrint :: MonadIO m => InputT m (String -> IO ())
getExternalPrint = pure write

prompting :: MonadIO m => (Handle -> IO (Maybe a)) -> String -> InputT m (Maybe a)
prompting receive prompt = onConsole (\console -> write prompt >> receive (input console))

unlessEnded :: (Handle -> IO a) -> Handle -> IO (Maybe a)
unlessEnded receive source = do
  ended <- hIsEOF source
  if ended then pure Nothing else Just <$> receive source

getInputLine :: (MonadIO m, MonadMask m) => String -> InputT m (Maybe String)
getInputLine = prompting (unlessEnded hGetLine)

getInputLineWithInitial :: (MonadIO m, MonadMask m) => String -> (String, String) -> InputT m (Maybe String)
getInputLineWithInitial prompt _ = getInputLine prompt

-- | The next printable character. A line end that directly follows it is read with it.
getInputChar :: (MonadIO m, MonadMask m) => String -> InputT m (Maybe Char)
getInputChar = prompting (\source -> printable source <* skipLineEnd source)
  where
    printable source = do
      key <- unlessEnded hGetChar source
      if all isPrint key then pure key else printable source
    skipLineEnd source = do
      next <- unlessEnded hLookAhead source
      when (next == Just '\n') (void (hGetChar source))

getPassword :: (MonadIO m, MonadMask m) => Maybe Char -> String -> InputT m (Maybe String)
getPassword _ = getInputLine

waitForAnyKey :: (MonadIO m, MonadMask m) => String -> InputT m Bool
waitForAnyKey = fmap isJust . prompting (unlessEnded hGetChar)

getHistory :: MonadIO m => InputT m History
getHistory = onConsole (readIORef . history)

putHistory :: MonadIO m => History -> InputT m ()
putHistory = modifyHistory . const

modifyHistory :: MonadIO m => (History -> History) -> InputT m ()
modifyHistory change = onConsole (\console -> modifyIORef (history console) change)

data Interrupt = Interrupt
  deriving (Eq, Show)

instance Exception Interrupt

-- | Turns the interruption that Ctrl-C causes into 'Interrupt'.
withInterrupt :: (MonadIO m, MonadMask m) => InputT m a -> InputT m a
withInterrupt = handleIf (== UserInterrupt) (const (throwM Interrupt))

handleInterrupt :: MonadMask m => m a -> m a -> m a
handleInterrupt recover action = action `catch` \Interrupt -> recover
