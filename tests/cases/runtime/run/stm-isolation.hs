import Control.Applicative
import Control.Concurrent
import Control.Concurrent.STM
import Control.Exception
import Control.Monad
import Data.Array.MArray
import System.Timeout

main :: IO ()
main = do
  v <- newTVarIO (0 :: Int)
  atomically ((writeTVar v 1 >> retry) <|> modifyTVar v (+ 10))
  atomically (modifyTVar v (+ 1) >> ((writeTVar v 99 >> throwSTM Overflow) `catchSTM` \Overflow -> modifyTVar v (* 2)))
  try (atomically (writeTVar v 5 >> when (1 `div` 0 > (0 :: Int)) retry)) >>= \r -> print (r :: Either ArithException ())
  readTVarIO v >>= print
  timeout 10000 (atomically (retry `catchSTM` \(SomeException _) -> pure 'a')) >>= print

  -- Long transactions lose their turn half way, and must never see the two differ.
  left <- newTVarIO (0 :: Int)
  right <- newTVarIO 0
  running <- newTVarIO (4 :: Int)
  replicateM_ 4 . forkIO $ do
    replicateM_ 20 . atomically $ do
      a <- readTVar left
      b <- length (show [a .. a + 3000]) `seq` readTVar right
      when (a /= b) (throwSTM (ErrorCall "torn"))
      writeTVar left (a + 1) >> writeTVar right (b + 1)
    atomically (modifyTVar' running (subtract 1))
  atomically (readTVar running >>= check . (== 0) >> (,) <$> readTVar left <*> readTVar right) >>= print

  queue <- newTBQueueIO 2
  _ <- forkIO (mapM_ (atomically . writeTBQueue queue) [1 .. 6 :: Int])
  replicateM 4 (atomically (readTBQueue queue)) >>= print
  atomically (isFullTBQueue queue >>= check >> flushTBQueue queue) >>= print

  broadcast <- newBroadcastTChanIO
  print =<< atomically (do
    early <- dupTChan broadcast
    writeTChan broadcast 'a'
    late <- dupTChan broadcast
    writeTChan broadcast 'b'
    unGetTChan late 'z'
    mapM tryReadTChan [early, early, early, late, late])

  expired <- registerDelay 10000
  empty' <- newEmptyTMVarIO
  atomically (takeTMVar empty' `orElse` ("expired" <$ (readTVar expired >>= check))) >>= putStrLn
  atomically (do { t <- newListArray (0, 2 :: Int) "abc"; writeArray t 1 'x'; getElems (t :: TArray Int Char) }) >>= putStrLn
