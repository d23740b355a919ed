-- | Days, and their place in the proleptic Gregorian calendar and in the week.
module Data.Time.Calendar.Days where

import Control.DeepSeq (NFData (..))
import Data.Ix (Ix (..))
import Data.Time.Calendar.MonthDay
import Text.ParserCombinators.ReadP (ReadP, char)
import Thunkbook.Time.Digits

type Year = Integer

type WeekOfYear = Int

-- | Day 0 is 1858-11-17.
newtype Day = ModifiedJulianDay {toModifiedJulianDay :: Integer}
  deriving (Eq, Ord, Ix)

instance Enum Day where
  succ = addDays 1
  pred = addDays (-1)
  toEnum = ModifiedJulianDay . toInteger
  fromEnum = fromInteger . toModifiedJulianDay
  enumFrom = iterate succ
  enumFromThen first second = iterate (addDays (diffDays second first)) first
  enumFromTo (ModifiedJulianDay first) (ModifiedJulianDay end) = map ModifiedJulianDay [first .. end]
  enumFromThenTo (ModifiedJulianDay first) (ModifiedJulianDay second) (ModifiedJulianDay end) =
    map ModifiedJulianDay [first, second .. end]

instance Show Day where
  show = showGregorian

instance Read Day where
  readsPrec = reading dayP

instance NFData Day where
  rnf day = day `seq` ()

dayP :: ReadP Day
dayP = validP (fromGregorianValid <$> signedP naturalP <* char '-' <*> digitsP 2 <* char '-' <*> digitsP 2)

addDays :: Integer -> Day -> Day
addDays days (ModifiedJulianDay day) = ModifiedJulianDay (day + days)

diffDays :: Day -> Day -> Integer
diffDays (ModifiedJulianDay later) (ModifiedJulianDay earlier) = later - earlier

isLeapYear :: Year -> Bool
isLeapYear year = year `mod` (if year `mod` 100 == 0 then 400 else 4) == 0

newYearsDay :: Year -> Day
newYearsDay year = ModifiedJulianDay (365 * past + past `div` 4 - past `div` 100 + past `div` 400 - 678575)
  where
    past = year - 1

yearLength :: Year -> Int
yearLength year = if isLeapYear year then 366 else 365

-- | Guesses the year from its mean length, and corrects the guess.
toOrdinalDate :: Day -> (Year, DayOfYear)
toOrdinalDate day = (year, fromInteger (diffDays day (newYearsDay year)) + 1)
  where
    guess = diffDays day (newYearsDay 0) * 400 `div` 146097 + 1
    year = until (\candidate -> newYearsDay candidate <= day) (subtract 1) guess

fromOrdinalDate :: Year -> DayOfYear -> Day
fromOrdinalDate year day = addDays (toInteger (clip 1 (yearLength year) day - 1)) (newYearsDay year)

fromOrdinalDateValid :: Year -> DayOfYear -> Maybe Day
fromOrdinalDateValid year day = fromOrdinalDate year <$> within 1 (yearLength year) day

toGregorian :: Day -> (Year, MonthOfYear, DayOfMonth)
toGregorian day = (year, month, dayOfMonth)
  where
    (year, dayOfYear) = toOrdinalDate day
    (month, dayOfMonth) = dayOfYearToMonthAndDay (isLeapYear year) dayOfYear

fromGregorian :: Year -> MonthOfYear -> DayOfMonth -> Day
fromGregorian year month day = fromOrdinalDate year (monthAndDayToDayOfYear (isLeapYear year) month day)

fromGregorianValid :: Year -> MonthOfYear -> DayOfMonth -> Maybe Day
fromGregorianValid year month day = fromOrdinalDate year <$> monthAndDayToDayOfYearValid (isLeapYear year) month day

showGregorian :: Day -> String
showGregorian date = zeroPadded 4 year ++ "-" ++ zeroPadded 2 month ++ "-" ++ zeroPadded 2 day
  where
    (year, month, day) = toGregorian date

data DayOfWeek = Monday | Tuesday | Wednesday | Thursday | Friday | Saturday | Sunday
  deriving (Eq, Ord, Show, Read, Ix)

-- | Monday is 1, and the days go round for ever.
instance Enum DayOfWeek where
  toEnum number = range (Monday, Sunday) !! ((number - 1) `mod` 7)
  fromEnum day = index (Monday, Sunday) day + 1
  enumFromTo first = enumFromThenTo first (succ first)
  enumFromThenTo first second end = case break (== end) (enumFromThen first second) of
    (before, after) -> before ++ take 1 after

instance NFData DayOfWeek where
  rnf day = day `seq` ()

dayOfWeek :: Day -> DayOfWeek
dayOfWeek (ModifiedJulianDay day) = toEnum (fromInteger (day `mod` 7) + 3)

dayOfWeekDiff :: DayOfWeek -> DayOfWeek -> Int
dayOfWeekDiff later earlier = (fromEnum later - fromEnum earlier) `mod` 7

firstDayOfWeekOnAfter :: DayOfWeek -> Day -> Day
firstDayOfWeekOnAfter wanted day = addDays (toInteger (dayOfWeekDiff wanted (dayOfWeek day))) day

class Ord p => DayPeriod p where
  periodFirstDay :: p -> Day
  periodLastDay :: p -> Day
  dayPeriod :: Day -> p

instance DayPeriod Day where
  periodFirstDay = id
  periodLastDay = id
  dayPeriod = id

instance DayPeriod Year where
  periodFirstDay = newYearsDay
  periodLastDay year = pred (newYearsDay (year + 1))
  dayPeriod = fst . toOrdinalDate
