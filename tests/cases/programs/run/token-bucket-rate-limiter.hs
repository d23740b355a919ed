{-# LANGUAGE RecordWildCards, NumericUnderscores, DerivingVia #-}
module Main (main) where

import Control.Monad.State.Strict
import Data.Foldable (for_)
import qualified Data.Map.Strict as Map
import Data.Time
import Data.Time.Clock.POSIX
import Data.Time.Format.ISO8601 (iso8601Show)

newtype ApiKey = ApiKey { unApiKey :: String } deriving (Eq, Ord, Show)

data Policy = Policy { capacity :: Double, refillEvery :: NominalDiffTime }
data Bucket = Bucket { tokens :: !Double, updated :: !UTCTime } deriving (Show)
data Verdict = Allow Int | RetryAfter NominalDiffTime deriving (Show)

admit :: MonadState (Map.Map ApiKey Bucket) m => Policy -> ApiKey -> UTCTime -> m Verdict
admit Policy {..} key now = do
  Bucket {..} <- gets (Map.findWithDefault (Bucket capacity now) key)
  let available = min capacity (tokens + realToFrac (diffUTCTime now updated / refillEvery))
  if available >= 1
    then do
      modify' (Map.insert key Bucket { tokens = available - 1, updated = now })
      pure (Allow (floor available - 1))
    else pure (RetryAfter (realToFrac (1 - available) * refillEvery))

main :: IO ()
main = do
  let start = posixSecondsToUTCTime 1_703_980_798
      policy = Policy { capacity = 2, refillEvery = 2 }
      calls = [(0, "a"), (0.25, "a"), (0.5, "a"), (0.5, "b"), (2, "a"), (2.125, "a"), (nominalDay, "a")]
  final <- flip execStateT Map.empty $ for_ calls $ \(dt, who) -> do
    let now = addUTCTime dt start
    verdict <- admit policy (ApiKey who) now
    liftIO . putStrLn $ unwords [iso8601Show now, who, show verdict]
  print final
  print (utcTimeToPOSIXSeconds . updated <$> Map.elems final)
