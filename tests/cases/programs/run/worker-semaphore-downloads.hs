import Control.Concurrent
import Control.Concurrent.Async
import Control.Exception
import Control.Monad
import Data.Either (lefts, rights)
import Data.IORef
import Data.List (sort)

data HttpError = Status Int String | Timeout String deriving (Show, Eq, Ord)

instance Exception HttpError where
  displayException (Status c u) = u ++ " answered " ++ show c
  displayException (Timeout u) = u ++ " timed out"

fakeFetch :: String -> IO Int
fakeFetch page = do
  threadDelay (200 * length page)
  case page of
    "admin" -> throwIO (Status 403 page)
    "slow" -> throwIO (Timeout page)
    _ -> return (100 * length page)

main :: IO ()
main = do
  sem <- newQSem 2
  gauge <- newIORef (0 :: Int, 0 :: Int)
  let bump d = atomicModifyIORef' gauge (\(n, top) -> ((n + d, max top (n + d)), ()))
      limited = bracket_ (waitQSem sem >> bump 1) (bump (-1) >> signalQSem sem)
  results <- mapConcurrently (try . limited . fakeFetch) (words "index admin about slow contact faq")
  print (rights results)
  mapM_ (putStrLn . displayException) (sort (lefts results) :: [HttpError])
  (now, peak) <- readIORef gauge
  print (now, peak <= 2)
  triple <- runConcurrently $ (,,) <$> Concurrently (fakeFetch "a") <*> Concurrently (fakeFetch "bb") <*> pure "local"
  print triple
  a <- async (fakeFetch "x")
  b <- async (fakeFetch "yy")
  waitBoth a b >>= print
  poll a >>= print
  withAsync (fakeFetch "admin") wait >>= print
