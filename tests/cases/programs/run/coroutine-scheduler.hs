{-# LANGUAGE GeneralizedNewtypeDeriving #-}
import Control.Monad
import Control.Monad.Cont
import Control.Monad.State
import Control.Monad.Writer

newtype Co m a = Co { unCo :: ContT () (StateT [Co m ()] m) a }
  deriving (Functor, Applicative, Monad, MonadCont, MonadIO)

instance MonadTrans Co where lift = Co . lift . lift

enqueue :: Monad m => Co m () -> Co m ()
enqueue p = Co (modify (++ [p]))

switch :: Monad m => Co m ()
switch = Co get >>= \q -> case q of
  [] -> return ()
  p : ps -> Co (put ps) >> p

yield :: Monad m => Co m ()
yield = callCC $ \k -> enqueue (k ()) >> switch

fork :: Monad m => Co m () -> Co m ()
fork p = callCC $ \k -> enqueue (k ()) >> p >> switch

runCo :: Monad m => Co m () -> m ()
runCo m = evalStateT (runContT (unCo (m >> drain)) return) []
  where drain = do
          busy <- Co (gets (not . null))
          when busy (yield >> drain)

demo :: Monad m => (String -> m ()) -> Co m ()
demo out = do
  let worker name n = forM_ [1 .. n :: Int] $ \i -> lift (out (name ++ show i)) >> yield
  fork (worker "a" 3)
  fork (worker "b" 2 >> fork (worker "c" 2))
  worker "main" 2

main :: IO ()
main = do
  runCo (demo putStrLn)
  print (execWriter (runCo (demo (tell . pure))) :: [String])
