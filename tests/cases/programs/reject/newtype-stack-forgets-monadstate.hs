{-# LANGUAGE GeneralizedNewtypeDeriving #-}
import Control.Monad.State

newtype Counter a = Counter { runCounter :: StateT Int IO a }
  deriving (Functor, Applicative, Monad, MonadIO)

tick :: Counter ()
tick = do
  liftIO (putStrLn "tick")
  modify (+ 1)

main :: IO ()
main = execStateT (runCounter tick) 0 >>= print
