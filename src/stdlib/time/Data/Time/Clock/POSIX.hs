-- | Time as seconds since 1970.
module Data.Time.Clock.POSIX
  ( POSIXTime, posixDayLength, posixSecondsToUTCTime, utcTimeToPOSIXSeconds
  , getPOSIXTime, getCurrentTime, systemToPOSIXTime
  ) where

import Data.Time.Clock.System
import Thunkbook.Time.Durations
import Thunkbook.Time.Instants

posixDayLength :: NominalDiffTime
posixDayLength = nominalDay

systemToPOSIXTime :: SystemTime -> POSIXTime
systemToPOSIXTime = utcTimeToPOSIXSeconds . systemToUTCTime
