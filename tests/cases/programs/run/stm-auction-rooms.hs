import Control.Concurrent
import Control.Concurrent.STM
import Control.Monad
import Control.Applicative

data Msg = Bid String Int | Closed deriving Show

bidder :: TVar Int -> TVar (String, Int) -> TChan Msg -> Int -> (String, Int) -> IO ()
bidder turn best feed me (name, limit) = replicateM_ 3 . atomically $ do
  t <- readTVar turn
  unless (t `mod` 3 == me) retry
  (holder, price) <- readTVar best
  when (holder /= name && price + 15 <= limit) $ do
    writeTVar best (name, price + 15)
    writeTChan feed (Bid name (price + 15))
  writeTVar turn (t + 1)

main :: IO ()
main = do
  turn <- newTVarIO 0
  best <- newTVarIO ("house", 10)
  feed <- newBroadcastTChanIO
  [screen, archive] <- replicateM 2 (atomically (dupTChan feed))
  hammer <- newEmptyTMVarIO
  zipWithM_ (\i -> forkIO . bidder turn best feed i) [0 ..] [("ivy", 100), ("jon", 45), ("kit", 120)]
  _ <- forkIO . atomically $ do
    readTVar turn >>= check . (== 9)
    writeTChan feed Closed
    putTMVar hammer =<< swapTVar best ("", 0)
  let watch = join . atomically $
        (readTChan screen >>= \m -> pure (print m >> watch)) <|> (print <$> takeTMVar hammer)
  watch
  atomically (many (readTChan archive)) >>= print . length
  atomically ((,) <$> optional (takeTMVar hammer) <*> stateTVar turn (\t -> (t, 0))) >>= print
