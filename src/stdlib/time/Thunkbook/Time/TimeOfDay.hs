-- | Times of day, and time zones.
module Thunkbook.Time.TimeOfDay where

import Control.DeepSeq (NFData (..))
import Data.Char (isAlpha, toUpper)
import Data.Fixed (Pico, divMod')
import Text.ParserCombinators.ReadP
import Thunkbook.Time.Digits
import Thunkbook.Time.Durations

data TimeZone = TimeZone {timeZoneMinutes :: Int, timeZoneSummerOnly :: Bool, timeZoneName :: String}
  deriving (Eq, Ord)

instance Show TimeZone where
  show zone = if null (timeZoneName zone) then timeZoneOffsetString zone else timeZoneName zone

instance Read TimeZone where
  readsPrec = reading (zoneP americanZones)

instance NFData TimeZone where
  rnf (TimeZone minutes isSummer name) = rnf (minutes, isSummer, name)

utc :: TimeZone
utc = TimeZone 0 False "UTC"

minutesToTimeZone, hoursToTimeZone :: Int -> TimeZone
minutesToTimeZone minutes = TimeZone minutes False ""
hoursToTimeZone hours = minutesToTimeZone (60 * hours)

timeZoneOffsetString :: TimeZone -> String
timeZoneOffsetString = timeZoneOffsetString' (Just '0')

timeZoneOffsetString' :: Maybe Char -> TimeZone -> String
timeZoneOffsetString' filler = showOffset (\hours minutes -> maybe id (padLeft 4) filler (show (100 * hours + minutes)))

-- | The sign, and what the function makes of the hours and minutes.
showOffset :: (Int -> Int -> String) -> TimeZone -> String
showOffset shown (TimeZone minutes _ _) = (if minutes < 0 then '-' else '+') : uncurry shown (abs minutes `quotRem` 60)

-- | The zones that RFC 822 names.
americanZones :: [TimeZone]
americanZones =
  [TimeZone 0 False "UT", TimeZone 0 False "GMT"]
    ++ concat
      [ [TimeZone (60 * hours) False (letter : "ST"), TimeZone (60 * (hours + 1)) True (letter : "DT")]
      | (letter, hours) <- zip "ECMP" [-5, -6 ..]
      ]

-- | An offset, with a colon or without, or the name of a known or military zone.
zoneP :: [TimeZone] -> ReadP TimeZone
zoneP known = offsetP (optional (char ':')) <++ validP (named . map toUpper <$> munch1 isAlpha)
  where
    named name = lookup name [(timeZoneName zone, zone) | zone <- known ++ utc : military]
    military =
      [ TimeZone (60 * hours) False [letter]
      | (letter, hours) <- zip "ZABCDEFGHIKLM" [0 ..] ++ zip "NOPQRSTUVWXY" [-1, -2 ..]
      ]

offsetP :: ReadP () -> ReadP TimeZone
offsetP separator = do
  sign <- (1 <$ char '+') <++ (-1 <$ char '-')
  hours <- digitsP 2
  minutes <- separator *> digitsP 2
  pure (minutesToTimeZone (sign * (60 * hours + minutes)))

data TimeOfDay = TimeOfDay {todHour :: Int, todMin :: Int, todSec :: Pico}
  deriving (Eq, Ord)

instance Show TimeOfDay where
  show (TimeOfDay hour minute seconds) = zeroPadded 2 hour ++ ":" ++ zeroPadded 2 minute ++ ":" ++ showSeconds 2 seconds

instance Read TimeOfDay where
  readsPrec = reading timeOfDayP

instance NFData TimeOfDay where
  rnf (TimeOfDay !_ !_ !_) = ()

timeOfDayP :: ReadP TimeOfDay
timeOfDayP =
  validP (makeTimeOfDayValid <$> digitsP 2 <* char ':' <*> digitsP 2 <* char ':' <*> ((+) <$> digitsP 2 <*> fractionP))

midnight, midday :: TimeOfDay
midnight = TimeOfDay 0 0 0
midday = TimeOfDay 12 0 0

makeTimeOfDayValid :: Int -> Int -> Pico -> Maybe TimeOfDay
makeTimeOfDayValid hour minute seconds =
  TimeOfDay <$> within 0 23 hour <*> within 0 59 minute <*> within 0 (pred 61) seconds

-- | Time beyond a day is taken as leap seconds.
timeToTimeOfDay, pastMidnight :: DiffTime -> TimeOfDay
timeToTimeOfDay (MkDiffTime time) = TimeOfDay (minutes `div` 60) (minutes `mod` 60) (time - 60 * fromIntegral minutes)
  where
    minutes = min (24 * 60 - 1) (floor time `div` 60)
pastMidnight = timeToTimeOfDay

timeOfDayToTime, sinceMidnight :: TimeOfDay -> DiffTime
timeOfDayToTime (TimeOfDay hour minute seconds) = MkDiffTime (fromIntegral (3600 * hour + 60 * minute) + seconds)
sinceMidnight = timeOfDayToTime

dayFractionToTimeOfDay :: Rational -> TimeOfDay
dayFractionToTimeOfDay fraction = timeToTimeOfDay (fromRational (86400 * fraction))

timeOfDayToDayFraction :: TimeOfDay -> Rational
timeOfDayToDayFraction time = toRational (timeOfDayToTime time) / 86400

timeToDaysAndTimeOfDay :: NominalDiffTime -> (Integer, TimeOfDay)
timeToDaysAndTimeOfDay (MkNominalDiffTime time) = timeToTimeOfDay . MkDiffTime <$> divMod' time 86400

daysAndTimeOfDayToTime :: Integer -> TimeOfDay -> NominalDiffTime
daysAndTimeOfDayToTime days time = fromInteger days * nominalDay + realToFrac (timeOfDayToTime time)

-- | With the days gained or lost. The seconds are left alone, so a leap second survives.
utcToLocalTimeOfDay, localToUTCTimeOfDay :: TimeZone -> TimeOfDay -> (Integer, TimeOfDay)
utcToLocalTimeOfDay zone (TimeOfDay hour minute seconds) =
  (toInteger days, TimeOfDay (minutes `div` 60) (minutes `mod` 60) seconds)
  where
    (days, minutes) = (60 * hour + minute + timeZoneMinutes zone) `divMod` (24 * 60)
localToUTCTimeOfDay zone = utcToLocalTimeOfDay (minutesToTimeZone (negate (timeZoneMinutes zone)))
