-- | A clock for measuring intervals.
module GHC.Clock (getMonotonicTime, getMonotonicTimeNSec) where

import Data.Word (Word64)

foreign import prim "microsecondsNow" microsecondsNow :: IO Integer

getMonotonicTime :: IO Double
getMonotonicTime = (\microseconds -> fromInteger microseconds / 1e6) <$> microsecondsNow

getMonotonicTimeNSec :: IO Word64
getMonotonicTimeNSec = fromInteger . (* 1000) <$> microsecondsNow
