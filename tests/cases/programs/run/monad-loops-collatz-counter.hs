import Control.Monad.Loops
import Control.Monad.State
import Data.IORef
import Safe (atMay, headMay, lastDef, maximumMay, readDef)
import System.IO (isEOF)

-- while n != 1: ...
collatz :: Int -> IO (Int, Int)
collatz start = do
    n <- newIORef start
    steps <- newIORef 0
    peak <- newIORef start
    whileM_ ((/= 1) <$> readIORef n) $ do
        modifyIORef n $ \v -> if even v then v `div` 2 else 3 * v + 1
        modifyIORef' steps (+ 1)
        readIORef n >>= modifyIORef peak . max
    (,) <$> readIORef steps <*> readIORef peak

pop :: State [a] (Maybe a)
pop = state $ \s -> (headMay s, drop 1 s)

main :: IO ()
main = do
    ns <- map (readDef 1) <$> (getLine `untilM` isEOF)
    print ns
    results <- mapM collatz ns
    mapM_ print results
    print (maximumMay results, results `atMay` 10, lastDef 0 ns)
    firstM (fmap ((> 100) . fst) . collatz) [1 ..] >>= print
    allM (\v -> print v >> return (v < 20)) ns >>= print
    print (runState (unfoldM pop) "abc")
    print (runState (iterateUntil (> 50) (modify (* 3) >> get)) 1)
