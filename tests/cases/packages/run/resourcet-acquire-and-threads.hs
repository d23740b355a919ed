import Control.Concurrent
import Control.Exception
import Control.Monad.Catch qualified as Catch
import Control.Monad.IO.Class
import Control.Monad.Trans.Resource
import Data.Acquire

named :: String -> Acquire String
named name = mkAcquireType (name <$ putStrLn ("open " ++ name)) (\_ why -> putStrLn ("close " ++ name ++ ": " ++ show why))

report :: IO a -> IO ()
report action = try action >>= either (\e -> print (e :: SomeException)) (\_ -> putStrLn "done")

main :: IO ()
main = do
  with ((++) <$> named "a" <*> named "b") putStrLn
  report (with (named "a" >> liftIO (ioError (userError "no b"))) pure)
  report . runResourceT $ do
    (early, _) <- allocateAcquire (named "early")
    _ <- allocateAcquire (named "late")
    release early >> release early
    throwM Overflow
  report . runResourceT $ do
    mapM_ (register . throwIO) [Overflow, Underflow, DivideByZero]
    register (putStrLn "still released")
  report (runResourceT (register (throwIO Underflow) >> throwM Overflow))
  report . runResourceT $ Catch.bracket (allocateAcquire (named "inner")) (release . fst) (liftIO . putStrLn . snd)
  go <- newEmptyMVar
  closed <- newEmptyMVar
  _ <- runResourceT $ do
    _ <- register (putStrLn "shared closed" >> putMVar closed ())
    resourceForkIO (liftIO (takeMVar go >> putStrLn "child ends"))
  putStrLn "parent ended"
  putMVar go () >> takeMVar closed
  escaped <- runResourceT getInternalState
  outcome <- try (runInternalState (register (pure ())) escaped)
  putStrLn (either functionName (const "accepted") outcome)
