-- | The combinators of "Data.Conduit.Combinators" for files, handles and text encoding.
module Thunkbook.Conduit.Bytes
  ( sourceHandle, sourceIOHandle, sourceFile, sourceFileBS, withSourceFile, sinkHandle
  , sinkIOHandle, sinkFile, sinkFileBS, withSinkFile, stdin, stdout, stderr, sourceDirectory
  , sourceDirectoryDeep, encodeUtf8, decodeUtf8, decodeUtf8Lenient
  ) where

import Control.Monad (unless)
import Control.Monad.Catch (MonadThrow (..))
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Trans.Resource (MonadResource)
import Data.ByteString (ByteString)
import qualified Data.ByteString as Bytes
import Data.Sequences (Utf8)
import qualified Data.Sequences as Sequence
import Data.Text (Text)
import Data.Text.Encoding (decodeUtf8')
import Prelude hiding (map, mapM, mapM_)
import qualified Prelude
import System.Directory (doesDirectoryExist, listDirectory)
import System.FilePath ((</>))
import System.IO (Handle)
import qualified System.IO as IO
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Values (map, mapM, mapM_, repeatWhileM, yieldMany)

chunkSize :: Int
chunkSize = 32752

-- * Files and handles

sourceHandle :: MonadIO m => Handle -> ConduitT i ByteString m ()
sourceHandle handle = repeatWhileM (liftIO (Bytes.hGetSome handle chunkSize)) (not . Bytes.null)

sourceIOHandle :: MonadResource m => IO Handle -> ConduitT i ByteString m ()
sourceIOHandle open = bracketP open IO.hClose sourceHandle

sourceFile :: MonadResource m => FilePath -> ConduitT i ByteString m ()
sourceFile path = sourceIOHandle (IO.openBinaryFile path IO.ReadMode)

sourceFileBS :: MonadResource m => FilePath -> ConduitT i ByteString m ()
sourceFileBS = sourceFile

withSourceFile :: (MonadUnliftIO m, MonadIO n) => FilePath -> (ConduitM i ByteString n () -> m a) -> m a
withSourceFile path use = withRunInIO (\run -> IO.withBinaryFile path IO.ReadMode (run . use . sourceHandle))

sinkHandle :: MonadIO m => Handle -> ConduitT ByteString o m ()
sinkHandle handle = mapM_ (liftIO . Bytes.hPut handle)

sinkIOHandle :: MonadResource m => IO Handle -> ConduitT ByteString o m ()
sinkIOHandle open = bracketP open IO.hClose sinkHandle

sinkFile :: MonadResource m => FilePath -> ConduitT ByteString o m ()
sinkFile path = sinkIOHandle (IO.openBinaryFile path IO.WriteMode)

sinkFileBS :: MonadResource m => FilePath -> ConduitT ByteString o m ()
sinkFileBS = sinkFile

withSinkFile :: (MonadUnliftIO m, MonadIO n) => FilePath -> (ConduitM ByteString o n () -> m a) -> m a
withSinkFile path use = withRunInIO (\run -> IO.withBinaryFile path IO.WriteMode (run . use . sinkHandle))

stdin :: MonadIO m => ConduitT i ByteString m ()
stdin = sourceHandle IO.stdin

stdout :: MonadIO m => ConduitT ByteString o m ()
stdout = sinkHandle IO.stdout

stderr :: MonadIO m => ConduitT ByteString o m ()
stderr = sinkHandle IO.stderr

sourceDirectory :: MonadResource m => FilePath -> ConduitT i FilePath m ()
sourceDirectory folder = liftIO (listDirectory folder) >>= yieldMany . Prelude.map (folder </>)

sourceDirectoryDeep :: MonadResource m => Bool -> FilePath -> ConduitT i FilePath m ()
sourceDirectoryDeep followLinks folder = sourceDirectory folder .| awaitForever visit
  where
    visit path = do
      isFolder <- liftIO (doesDirectoryExist path)
      if isFolder then sourceDirectoryDeep followLinks path else yield path

-- * UTF-8

encodeUtf8 :: (Monad m, Utf8 text binary) => ConduitT text binary m ()
encodeUtf8 = map Sequence.encodeUtf8

decodeUtf8 :: MonadThrow m => ConduitT ByteString Text m ()
decodeUtf8 = wholeCharacters .| mapM (either throwM pure . decodeUtf8')

decodeUtf8Lenient :: Monad m => ConduitT ByteString Text m ()
decodeUtf8Lenient = wholeCharacters .| map Sequence.decodeUtf8

-- | Moves the first bytes of a character that a chunk cuts short into the next chunk.
wholeCharacters :: Monad m => ConduitT ByteString ByteString m ()
wholeCharacters = carrying Bytes.empty
  where
    carrying start = receive (passOn start) $ \chunk -> do
      let bytes = start <> chunk
          (whole, cut) = Bytes.splitAt (Bytes.length bytes - unfinished bytes) bytes
      passOn whole *> carrying cut

    passOn bytes = unless (Bytes.null bytes) (yield bytes)

-- | How many bytes at the end belong to a character that is not yet complete.
unfinished :: ByteString -> Int
unfinished bytes = case reverse (Bytes.unpack (Bytes.drop (Bytes.length bytes - 3) bytes)) of
  first : _ | first >= 0xC0 -> 1
  second : first : _ | second >= 0x80, first >= 0xE0 -> 2
  third : second : first : _ | third >= 0x80, second >= 0x80, first >= 0xF0 -> 3
  _ -> 0
