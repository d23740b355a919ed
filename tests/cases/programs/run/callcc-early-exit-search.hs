import Control.Monad
import Control.Monad.Cont
import Control.Monad.IO.Class
import Control.Monad.Trans.Cont (evalCont, evalContT, reset, shift)
import Data.Function (fix)
import Data.IORef

-- for x in xs: ... with break and continue
loop :: [a] -> (a -> ContT r m () -> ContT r m () -> ContT r m ()) -> ContT r m ()
loop xs body = callCC $ \break' -> forM_ xs $ \x -> callCC $ \continue -> body x (break' ()) (continue ())

productCPS :: [Int] -> (Int -> r) -> r
productCPS xs done = go xs done
  where go [] k = k 1
        go (0 : _) _ = done 0
        go (y : ys) k = go ys (k . (y *))

using :: String -> ContT r IO String
using name = ContT $ \k -> putStrLn ("+" ++ name) *> k name <* putStrLn ("-" ++ name)

main :: IO ()
main = do
  evalContT $ loop [1 :: Int ..] $ \i break continue -> do
    when (even i) continue
    when (i > 7) break
    liftIO (print i)
  productCPS [1 .. 6] print
  productCPS (3 : 0 : undefined) print
  evalContT $ mapM using ["db", "cache", "log"] >>= liftIO . print
  print $ evalCont $ (1 +) <$> reset ((* 2) <$> shift (\k -> return (k (k 10))))
  tries <- newIORef (0 :: Int)
  flip runContT putStrLn $ do
    again <- callCC (return . fix)
    n <- liftIO (modifyIORef tries succ >> readIORef tries)
    when (n < 3) $ liftIO (putStrLn ("try " ++ show n)) >> again
    return ("done after " ++ show n)
