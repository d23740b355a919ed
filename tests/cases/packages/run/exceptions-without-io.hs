import Conduit
import Control.Applicative ((<|>))
import Control.Exception (ArithException (..))
import Control.Monad.Catch.Pure
import Control.Monad.State

main :: IO ()
main = do
  print (runCatch (throwM Overflow `catch` \e -> pure (e == Overflow)))
  print (runCatch (throwM Overflow `catchIOError` \_ -> pure ()), runCatch (fail "no" <|> pure 'a'))
  print (runState (runCatchT ((put 1 >> throwM Underflow >> put 2) `finally` modify (* 10))) (0 :: Int))
  let source = yield 'a' >> throwM Overflow >> yield 'b'
  print (runConduitPure (fuseBoth (runCatchC source) sinkList))
  print (runCatch (runConduit (catchCatchC source (yieldMany . show) .| sinkList)))
