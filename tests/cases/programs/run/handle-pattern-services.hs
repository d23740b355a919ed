{-# LANGUAGE RankNTypes, RecordWildCards #-}
import Control.Concurrent.MVar
import Control.Exception
import Control.Monad
import Data.Functor.Contravariant
import qualified Data.Map as Map
import GHC.Stack (HasCallStack)

newtype Logger a = Logger { logMsg :: a -> IO () }
instance Contravariant Logger where contramap f (Logger g) = Logger (g . f)
instance Semigroup (Logger a) where Logger f <> Logger g = Logger (f <> g)

data CacheEvent k = Hit k | Miss k deriving Show

data Cache k v = Cache
  { cached :: k -> IO v -> IO v
  , withKeys :: forall r. ([k] -> r) -> IO r
  }

newCache :: Ord k => Logger (CacheEvent k) -> IO (Cache k v)
newCache logger = do
  var <- newMVar Map.empty
  let cached k compute = modifyMVar var $ \m -> case Map.lookup k m of
        Just v -> (m, v) <$ logMsg logger (Hit k)
        Nothing -> do
          logMsg logger (Miss k)
          v <- compute
          pure (Map.insert k v m, v)
  pure Cache { withKeys = \f -> f . Map.keys <$> readMVar var, .. }

price :: HasCallStack => String -> IO Int
price "" = throwIO (AssertionFailed "empty sku")
price sku = evaluate (sum (map fromEnum sku))

main :: IO ()
main = do
  count <- newMVar (0 :: Int)
  let console = Logger putStrLn
      metrics = Logger (const (modifyMVar_ count (pure . succ)))
  Cache {..} <- newCache ((("[cache] " ++) . show >$< console) <> metrics)
  forM_ ["A1", "B2", "A1", "", "B2"] $ \sku ->
    try @SomeException (cached sku (price sku)) >>= print
  withKeys length >>= print
  withKeys unwords >>= putStrLn
  takeMVar count >>= print
  tryTakeMVar count >>= print
