import Control.Monad
import Control.Monad.IO.Class
import Control.Monad.Trans.Cont
import Data.IORef

data Gen a = Done | More a (Gen a)

emit :: a -> Cont (Gen a) ()
emit x = shift $ \k -> return (More x (k ()))

collect :: Cont (Gen a) () -> [a]
collect m = go (runCont m (const Done))
  where go Done = []
        go (More a g) = a : go g

hanoi :: Int -> Char -> Char -> Char -> Cont (Gen (Char, Char)) ()
hanoi n a b c = when (n > 0) $ hanoi (n - 1) a c b >> emit (a, b) >> hanoi (n - 1) c b a

withTag :: String -> (String -> IO r) -> IO r
withTag t k = putStrLn ("<" ++ t ++ ">") *> k t <* putStrLn ("</" ++ t ++ ">")

main :: IO ()
main = do
  print (collect (hanoi 3 'L' 'R' 'M'))
  print (take 3 (collect (hanoi 40 'L' 'R' 'M')))
  print (evalCont (reset ((+ 1) <$> shift (\k -> pure (k (k 10))))))
  evalContT $ do
    ts <- mapM (ContT . withTag) ["html", "body"]
    n <- liftIO (newIORef 0)
    callCC $ \break' -> forM_ [1 ..] $ \i -> callCC $ \continue -> do
      when (even i) (continue ())
      when (i > 7) (break' ())
      liftIO (modifyIORef n (+ i) >> print i)
    liftIO (readIORef n >>= \s -> print (ts, s))
