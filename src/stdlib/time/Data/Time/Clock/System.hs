-- | The clock as the system gives it: seconds and nanoseconds since 1970.
module Data.Time.Clock.System
  ( SystemTime (..), systemEpochDay, getSystemTime, systemToUTCTime, utcToSystemTime, truncateSystemTimeLeapSecond
  ) where

import Data.Int (Int64)
import Data.Time.Calendar.Days
import Data.Word (Word32)
import Thunkbook.Time.Durations
import Thunkbook.Time.Instants

-- | During a leap second, there are more than 10^9 nanoseconds.
data SystemTime = MkSystemTime {systemSeconds :: !Int64, systemNanoseconds :: !Word32}
  deriving (Eq, Ord, Show)

systemEpochDay :: Day
systemEpochDay = unixEpoch

getSystemTime :: IO SystemTime
getSystemTime = utcToSystemTime <$> getCurrentTime

systemToUTCTime :: SystemTime -> UTCTime
systemToUTCTime (MkSystemTime seconds nanoseconds) = case posixSecondsToUTCTime (fromIntegral seconds) of
  UTCTime day time -> UTCTime day (time + picosecondsToDiffTime (1000 * toInteger nanoseconds))

utcToSystemTime :: UTCTime -> SystemTime
utcToSystemTime (UTCTime day time) =
  MkSystemTime (fromInteger (86400 * diffDays day unixEpoch + seconds)) (floor (1000000000 * (time - fromInteger seconds)))
  where
    seconds = min 86399 (floor time)

truncateSystemTimeLeapSecond :: SystemTime -> SystemTime
truncateSystemTimeLeapSecond time@(MkSystemTime seconds nanoseconds)
  | nanoseconds >= 1000000000 = MkSystemTime (seconds + 1) 0
  | otherwise = time
