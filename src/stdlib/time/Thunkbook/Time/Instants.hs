-- | Moments in time: universal, local and zoned.
module Thunkbook.Time.Instants where

import Control.DeepSeq (NFData (..))
import Data.Fixed (divMod')
import Data.Time.Calendar.Days
import Text.ParserCombinators.ReadP
import Thunkbook.Time.Digits
import Thunkbook.Time.Durations
import Thunkbook.Time.TimeOfDay

data UTCTime = UTCTime {utctDay :: Day, utctDayTime :: DiffTime}
  deriving (Eq, Ord)

instance Show UTCTime where
  show = show . utcToZonedTime utc

instance Read UTCTime where
  readsPrec = reading (zonedTimeToUTC <$> zonedTimeP)

instance NFData UTCTime where
  rnf (UTCTime !_ !_) = ()

type POSIXTime = NominalDiffTime

unixEpoch :: Day
unixEpoch = ModifiedJulianDay 40587

posixSecondsToUTCTime :: POSIXTime -> UTCTime
posixSecondsToUTCTime (MkNominalDiffTime seconds) = case seconds `divMod'` 86400 of
  (days, rest) -> UTCTime (addDays days unixEpoch) (MkDiffTime rest)

utcTimeToPOSIXSeconds :: UTCTime -> POSIXTime
utcTimeToPOSIXSeconds (UTCTime day (MkDiffTime time)) =
  MkNominalDiffTime (fromInteger (86400 * diffDays day unixEpoch) + min 86400 time)

addUTCTime :: NominalDiffTime -> UTCTime -> UTCTime
addUTCTime duration = posixSecondsToUTCTime . (+ duration) . utcTimeToPOSIXSeconds

diffUTCTime :: UTCTime -> UTCTime -> NominalDiffTime
diffUTCTime later earlier = utcTimeToPOSIXSeconds later - utcTimeToPOSIXSeconds earlier

foreign import prim "microsecondsNow" microsecondsNow :: IO Integer

getPOSIXTime :: IO POSIXTime
getPOSIXTime = (\microseconds -> fromInteger microseconds / 1000000) <$> microsecondsNow

getCurrentTime :: IO UTCTime
getCurrentTime = posixSecondsToUTCTime <$> getPOSIXTime

getTime_resolution :: DiffTime
getTime_resolution = 0.000001

data LocalTime = LocalTime {localDay :: Day, localTimeOfDay :: TimeOfDay}
  deriving (Eq, Ord)

instance Show LocalTime where
  show (LocalTime day time) = show day ++ " " ++ show time

instance Read LocalTime where
  readsPrec = reading localTimeP

instance NFData LocalTime where
  rnf (LocalTime day time) = rnf (day, time)

localTimeP :: ReadP LocalTime
localTimeP = LocalTime <$> dayP <* munch1 (== ' ') <*> timeOfDayP

utcToLocalTime :: TimeZone -> UTCTime -> LocalTime
utcToLocalTime zone (UTCTime day time) = case utcToLocalTimeOfDay zone (timeToTimeOfDay time) of
  (days, local) -> LocalTime (addDays days day) local

localTimeToUTC :: TimeZone -> LocalTime -> UTCTime
localTimeToUTC zone (LocalTime day local) = case localToUTCTimeOfDay zone local of
  (days, time) -> UTCTime (addDays days day) (timeOfDayToTime time)

addLocalTime :: NominalDiffTime -> LocalTime -> LocalTime
addLocalTime duration = utcToLocalTime utc . addUTCTime duration . localTimeToUTC utc

diffLocalTime :: LocalTime -> LocalTime -> NominalDiffTime
diffLocalTime later earlier = diffUTCTime (localTimeToUTC utc later) (localTimeToUTC utc earlier)

-- | Time by the Earth's rotation, in days.
newtype UniversalTime = ModJulianDate {getModJulianDate :: Rational}
  deriving (Eq, Ord, NFData)

instance Show UniversalTime where
  show = show . ut1ToLocalTime 0

instance Read UniversalTime where
  readsPrec = reading (localTimeToUT1 0 <$> localTimeP)

-- | Takes a longitude, in degrees east.
ut1ToLocalTime :: Rational -> UniversalTime -> LocalTime
ut1ToLocalTime longitude (ModJulianDate date) = case (date + longitude / 360) `divMod'` 1 of
  (day, fraction) -> LocalTime (ModifiedJulianDay day) (dayFractionToTimeOfDay fraction)

localTimeToUT1 :: Rational -> LocalTime -> UniversalTime
localTimeToUT1 longitude (LocalTime (ModifiedJulianDay day) time) =
  ModJulianDate (fromInteger day + timeOfDayToDayFraction time - longitude / 360)

data ZonedTime = ZonedTime {zonedTimeToLocalTime :: LocalTime, zonedTimeZone :: TimeZone}

instance Show ZonedTime where
  show (ZonedTime local zone) = show local ++ " " ++ show zone

instance Read ZonedTime where
  readsPrec = reading zonedTimeP

instance NFData ZonedTime where
  rnf (ZonedTime local zone) = rnf (local, zone)

zonedTimeP :: ReadP ZonedTime
zonedTimeP = ZonedTime <$> localTimeP <* skipSpaces <*> zoneP americanZones

utcToZonedTime :: TimeZone -> UTCTime -> ZonedTime
utcToZonedTime zone time = ZonedTime (utcToLocalTime zone time) zone

zonedTimeToUTC :: ZonedTime -> UTCTime
zonedTimeToUTC (ZonedTime local zone) = localTimeToUTC zone local

foreign import prim "timeZoneAt" timeZoneAt :: Integer -> IO TimeZone

getTimeZone :: UTCTime -> IO TimeZone
getTimeZone time = timeZoneAt (floor (1000000 * utcTimeToPOSIXSeconds time))

getCurrentTimeZone :: IO TimeZone
getCurrentTimeZone = getCurrentTime >>= getTimeZone

utcToLocalZonedTime :: UTCTime -> IO ZonedTime
utcToLocalZonedTime time = (`utcToZonedTime` time) <$> getTimeZone time

getZonedTime :: IO ZonedTime
getZonedTime = getCurrentTime >>= utcToLocalZonedTime
