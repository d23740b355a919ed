import Control.Exception (ArithException (..))
import Control.Monad (mzero)
import Control.Monad.Catch
import Control.Monad.Except (runExceptT, throwError)
import Control.Monad.Reader (ask, runReaderT)
import Control.Monad.State
import Control.Monad.Trans.Maybe (runMaybeT)
import Control.Monad.Writer (runWriterT, tell)

announced :: (MonadMask m, MonadIO m) => m Int -> m (Int, ())
announced body = generalBracket (pure ()) (\_ exit -> liftIO (print exit)) (const body)

main :: IO ()
main = do
  runStateT (bracket_ (modify (+ 1)) (modify (* 10)) (modify (+ 2))) 0 >>= print
  let failing = (modify (+ 2) >> throwM Overflow) `finally` (get >>= liftIO . print)
  runStateT (failing `catchAll` (liftIO . print)) 5 >>= print
  runWriterT (bracket_ (tell "a") (tell "c") (tell "b")) >>= print
  runExceptT (announced (throwError "no")) >>= print
  runExceptT (throwError "use" `finally` throwError "free") >>= \r -> print (r :: Either String ())
  runMaybeT (announced mzero `onError` liftIO (putStrLn "cleaned")) >>= print
  runReaderT (mask (\restore -> announced (restore ask))) 7 >>= print
  try (announced (throwM Underflow)) >>= \r -> print (r :: Either ArithException (Int, ()))
  print (throwM Overflow `catches` [Handler (\e -> pure (e == Overflow))] :: Either SomeException Bool)
  print (throwM Overflow :: Maybe ())
