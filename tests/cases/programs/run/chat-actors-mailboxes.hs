{-# LANGUAGE LambdaCase #-}
import Control.Concurrent
import Control.Exception
import Control.Monad
import qualified Data.Map as Map

data Msg
  = Join String (Chan String)
  | Say String String
  | Leave String
  | Who (MVar [String])
  | Stop

room :: Chan Msg -> IO Int
room inbox = loop 0 Map.empty
  where
    loop n members = readChan inbox >>= \case
      Join name out -> do
        tellAll members (name ++ " joined")
        loop n (Map.insert name out members)
      Say name text -> tellAll (Map.delete name members) (name ++ ": " ++ text) >> loop (n + 1) members
      Leave name -> mapM_ (`writeChan` "bye") (Map.lookup name members) >> loop n (Map.delete name members)
      Who reply -> putMVar reply (Map.keys members) >> loop n members
      Stop -> n <$ tellAll members "bye"
    tellAll members line = forM_ members (`writeChan` line)

main :: IO ()
main = do
  inbox <- newChan
  finished <- newEmptyMVar
  _ <- forkFinally (room inbox) (putMVar finished)
  [ann, bob, cat] <- replicateM 3 newChan
  reply <- newEmptyMVar
  writeList2Chan inbox
    [Join "ann" ann, Join "bob" bob, Say "bob" "hi", Join "cat" cat, Say "ann" "tea?", Leave "bob", Say "cat" "yes", Who reply, Stop]
  takeMVar reply >>= print
  takeMVar finished >>= either throwIO print
  forM_ [ann, bob, cat] $ \c -> getChanContents c >>= print . takeWhile (/= "bye")

  ready <- newEmptyMVar
  idle <- forkFinally (putMVar ready () >> room inbox) (putMVar finished)
  takeMVar ready >> killThread idle
  takeMVar finished >>= print
