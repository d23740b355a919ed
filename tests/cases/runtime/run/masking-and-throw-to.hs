import Control.Concurrent
import Control.Exception
import Control.Monad
import GHC.Conc

main :: IO ()
main = do
  getMaskingState >>= print
  mask $ \restore -> getMaskingState >>= print >> restore getMaskingState >>= print
  uninterruptibleMask_ (mask_ (interruptible getMaskingState)) >>= print
  throwIO Overflow `catch` \e -> getMaskingState >>= \state -> print (e :: ArithException, state)
  bracket getMaskingState (\_ -> getMaskingState >>= print) (\inside -> getMaskingState >>= print . (,) inside)

  started <- newEmptyMVar
  done <- newEmptyMVar
  let spawn action = forkFinally action (putMVar done . either show (const "finished")) <* takeMVar started

  sleeper <- spawn (mask_ (putMVar started () >> threadDelay 10000000))
  killThread sleeper
  takeMVar done >>= putStrLn

  stubborn <- spawn $ do
    uninterruptibleMask_ (putMVar started () >> threadDelay 50000 >> putStrLn "slept through")
    threadDelay 10000000
  throwTo stubborn (userError "late")
  takeMVar done >>= putStrLn

  busy <- spawn (putMVar started () >> void (evaluate (length (show (product [1 .. 3000 :: Integer]))) >> forever yield))
  throwTo busy UserInterrupt
  takeMVar done >>= putStrLn

  never <- newEmptyMVar
  waiter <- spawn (putMVar started () >> takeMVar never)
  threadDelay 10000
  threadStatus waiter >>= print
  killThread waiter
  takeMVar done >>= putStrLn
  tryPutMVar never () >>= print
  threadDelay 10000
  threadStatus waiter >>= print
  killThread waiter

  self <- myThreadId
  try (mask_ (throwTo self ThreadKilled)) >>= \r -> print (r :: Either AsyncException ())
  _ <- mask_ (forkIO (getMaskingState >>= putMVar done . show))
  takeMVar done >>= putStrLn
  _ <- forkIO (errorWithoutStackTrace "in a child")
  threadDelay 20000
