-- | The sinks of "Data.Conduit.Combinators" for builders, and for files with temporary names.
module Thunkbook.Conduit.Sinks
  ( sinkLazyBuilder, sinkHandleBuilder, withSinkFileBuilder, sinkHandleFlush, sinkTempFile
  , sinkSystemTempFile, sinkFileCautious, withSinkFileCautious
  ) where

import Control.Exception (bracketOnError)
import Control.Monad (when)
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Trans.Resource (MonadResource, allocate)
import Data.ByteString (ByteString)
import qualified Data.ByteString as Bytes
import Data.ByteString.Builder (Builder, hPutBuilder, toLazyByteString)
import qualified Data.ByteString.Lazy as Lazy
import qualified Data.Conduit.List as List
import System.Directory (doesFileExist, getTemporaryDirectory, removeFile, renameFile)
import System.FilePath (takeDirectory, takeFileName, (<.>))
import System.IO
import Thunkbook.Conduit.Bytes (sinkHandle)
import Data.Conduit.Internal.Conduit

sinkLazyBuilder :: Monad m => ConduitT Builder o m Lazy.ByteString
sinkLazyBuilder = toLazyByteString . mconcat <$> List.consume

sinkHandleBuilder :: MonadIO m => Handle -> ConduitM Builder o m ()
sinkHandleBuilder handle = List.mapM_ (liftIO . hPutBuilder handle)

withSinkFileBuilder :: (MonadUnliftIO m, MonadIO n) => FilePath -> (ConduitM Builder o n () -> m a) -> m a
withSinkFileBuilder path use =
  withRunInIO (\run -> withBinaryFile path WriteMode (run . use . sinkHandleBuilder))

sinkHandleFlush :: MonadIO m => Handle -> ConduitM (Flush ByteString) o m ()
sinkHandleFlush handle = List.mapM_ (liftIO . write)
  where
    write (Chunk bytes) = Bytes.hPut handle bytes
    write Flush = hFlush handle

discard :: (FilePath, Handle) -> IO ()
discard (path, handle) = do
  hClose handle
  exists <- doesFileExist path
  when exists (removeFile path)

-- | The file is removed when the resources are released.
sinkTempFile :: MonadResource m => FilePath -> String -> ConduitM ByteString o m FilePath
sinkTempFile folder template = do
  (_, (path, handle)) <- allocate (openBinaryTempFile folder template) discard
  sinkHandle handle
  path <$ liftIO (hClose handle)

sinkSystemTempFile :: MonadResource m => String -> ConduitM ByteString o m FilePath
sinkSystemTempFile template = liftIO getTemporaryDirectory >>= (`sinkTempFile` template)

openBeside :: FilePath -> IO (FilePath, Handle)
openBeside path = openBinaryTempFile (takeDirectory path) (takeFileName path <.> "tmp")

replace :: FilePath -> (FilePath, Handle) -> IO ()
replace path (draft, handle) = hClose handle >> renameFile draft path

-- | Replaces the file only once the whole stream has been written.
sinkFileCautious :: MonadResource m => FilePath -> ConduitM ByteString o m ()
sinkFileCautious path = bracketP (openBeside path) discard $ \draft -> do
  sinkHandle (snd draft)
  liftIO (replace path draft)

withSinkFileCautious :: (MonadUnliftIO m, MonadIO n) => FilePath -> (ConduitM ByteString o n () -> m a) -> m a
withSinkFileCautious path use = withRunInIO $ \run ->
  bracketOnError (openBeside path) discard (\draft -> run (use (sinkHandle (snd draft))) <* replace path draft)
