{-# LANGUAGE OverloadedStrings #-}
import Control.Concurrent
import Control.Concurrent.Async
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Control.Monad.ST
import Data.Array
import Data.Array.ST
import qualified Data.ByteString.Char8 as B
import Data.IORef
import qualified Data.Map as Map
import Data.STRef
import qualified Data.Text as T
import qualified Data.Text.IO as T
import Data.Unique
import System.CPUTime
import System.Directory
import System.Exit
import System.IO
import System.IO.Error
import System.IO.Unsafe
import System.Mem

data BankError = Overdrawn Int | Frozen deriving Show

instance Exception BankError where
  displayException = ("bank: " ++) . show

counter :: IORef Int
counter = unsafePerformIO (newIORef 0)
{-# NOINLINE counter #-}

greeting :: T.Text -> String
greeting "hi" = "informal"
greeting _ = "formal"

-- No type signature: the constraint on the array is inferred.
swap table i j = do
  a <- readArray table i
  readArray table j >>= writeArray table i
  writeArray table j a

main :: IO ()
main = do
  -- Strings, text and bytes come from one buffer.
  first <- getLine
  second <- T.getLine
  third <- B.getLine
  rest <- T.getContents
  print (first, second, third, Map.toList (Map.fromListWith (+) [(w, 1 :: Int) | w <- T.words rest]), map greeting (T.words rest))
  tryIOError getLine >>= print
  putStr "a" >> T.putStr "é" >> B.putStr "\195\169" >> putStrLn ""

  jobs <- newTQueueIO
  total <- newTVarIO (0 :: Int)
  atomically (mapM_ (writeTQueue jobs) [1 .. 100])
  let work = atomically (tryReadTQueue jobs) >>= mapM_ (\n -> atomically (modifyTVar' total (+ n)) >> yield >> work)
  replicateConcurrently_ 4 work
  readTVarIO total >>= print

  replicateM_ 3 (modifyIORef counter (+ 1))
  readIORef counter >>= print
  (==) <$> newUnique <*> newUnique >>= print
  let fresh () = runST (newSTRef (0 :: Int) >>= \r -> modifySTRef r (+ 1) >> readSTRef r)
  print (fresh (), fresh (), elems (runSTArray (newListArray (1, 3 :: Int) ['a' ..] >>= \t -> t <$ swap t 1 3)))
  [one, other] <- replicateM 2 (newIORef 'x')
  print (one == other, one == one)

  (path, h) <- getTemporaryDirectory >>= \folder -> openTempFile folder "note.txt"
  hPrint h (1, 'a') >> hClose h >> appendFile path "more"
  contents <- readFile path
  tryIOError (writeFile path "early") >>= print . either isAlreadyInUseError (const False)
  putStrLn contents
  writeFile path "late" >> readFile path >>= putStrLn >> removeFile path

  before <- getCPUTime
  performGC
  getCPUTime >>= print . (>= before)
  handle (\e -> putStrLn (displayException (e :: SomeException))) (throwIO (Overdrawn 5))
  try (die "dying") >>= \r -> print (r :: Either ExitCode ())
  throwIO Frozen `finally` hPutStrLn stderr "closing"
