import Control.Applicative
import Control.Concurrent
import Control.Concurrent.Async
import Control.Exception

after :: Int -> a -> IO a
after milliseconds value = value <$ threadDelay (1000 * milliseconds)

main :: IO ()
main = do
  race (after 2000 'a' `onException` putStrLn "loser cancelled") (after 20 True) >>= print
  outcome <- try (concurrently (after 2000 () `finally` putStrLn "sibling stopped") (after 20 () >> throwIO Overflow))
  print (outcome :: Either ArithException ((), ()))
  mapConcurrently (\n -> after (10 * (4 - n)) (n * n)) [1, 2, 3] >>= print
  runConcurrently (Concurrently (after 500 "slow") <|> Concurrently (after 10 "quick") <|> empty) >>= putStrLn
  job <- async (after 2000 ())
  poll job >>= print
  cancel job
  waitCatch job >>= print
  mapM async [after 500 'x', after 10 'y'] >>= waitAnyCancel >>= print . snd
  (async (throwIO DivideByZero :: IO ()) >>= link >> threadDelay 2000000)
    `catch` \(ExceptionInLinkedThread _ e) -> putStrLn ("linked: " ++ show e)
  concurrentlyE (after 2000 (Right 'a')) (after 10 (Left "failed" :: Either String ())) >>= print
