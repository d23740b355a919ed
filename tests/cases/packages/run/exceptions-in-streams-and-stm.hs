import Control.Concurrent.STM
import Control.Exception (ArithException (..))
import Control.Monad.Catch
import Control.Monad.RWS
import Pipes
import qualified Pipes.Prelude as P

main :: IO ()
main = do
  let risky = yield 1 >> throwM Overflow >> yield 2
  P.toListM (risky `catch` \e -> lift (print (e :: ArithException)) >> yield (3 :: Int)) >>= print
  balance <- newTVarIO (10 :: Int)
  atomically (try (writeTVar balance 0 >> throwM Underflow)) >>= \outcome -> print (outcome :: Either ArithException ())
  readTVarIO balance >>= print
  runRWST (tell "a" >> handleAll (\_ -> tell "c") (put 'y' >> tell "b" >> throwM Overflow)) () 'x' >>= print
