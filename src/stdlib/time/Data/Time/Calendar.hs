{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Days, and arithmetic on the Gregorian calendar.
module Data.Time.Calendar
  ( Day (..), addDays, diffDays
  , DayPeriod (..), periodAllDays, periodLength, periodFromDay, periodToDay, periodToDayValid
  , CalendarDiffDays (..), calendarDay, calendarWeek, calendarMonth, calendarYear, scaleCalendarDiffDays
  , Year, pattern CommonEra, pattern BeforeCommonEra, MonthOfYear, DayOfMonth
  , pattern January, pattern February, pattern March, pattern April, pattern May, pattern June
  , pattern July, pattern August, pattern September, pattern October, pattern November, pattern December
  , toGregorian, fromGregorian, pattern YearMonthDay, fromGregorianValid, showGregorian
  , gregorianMonthLength, isLeapYear
  , addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip, addGregorianYearsRollOver
  , addGregorianDurationClip, addGregorianDurationRollOver
  , diffGregorianDurationClip, diffGregorianDurationRollOver
  , DayOfWeek (..), dayOfWeek, dayOfWeekDiff, firstDayOfWeekOnAfter, weekAllDays, weekFirstDay, weekLastDay
  ) where

import Control.DeepSeq (NFData (..))
import Data.Time.Calendar.Days
import Data.Time.Calendar.MonthDay
import Thunkbook.Time.Digits (within)

pattern YearMonthDay :: Year -> MonthOfYear -> DayOfMonth -> Day
pattern YearMonthDay year month day <- (toGregorian -> (year, month, day))
  where
    YearMonthDay year month day = fromGregorian year month day

pattern CommonEra :: Integer -> Year
pattern CommonEra year <- (positive -> Just year)
  where
    CommonEra year = year

pattern BeforeCommonEra :: Integer -> Year
pattern BeforeCommonEra year <- (positive . (1 -) -> Just year)
  where
    BeforeCommonEra year = 1 - year

positive :: Integer -> Maybe Integer
positive year = if year > 0 then Just year else Nothing

gregorianMonthLength :: Year -> MonthOfYear -> DayOfMonth
gregorianMonthLength = monthLength . isLeapYear

periodAllDays :: DayPeriod p => p -> [Day]
periodAllDays period = [periodFirstDay period .. periodLastDay period]

periodLength :: DayPeriod p => p -> Int
periodLength period = placeIn period (periodLastDay period)

periodFromDay :: DayPeriod p => Day -> (p, Int)
periodFromDay day = let period = dayPeriod day in (period, placeIn period day)

placeIn :: DayPeriod p => p -> Day -> Int
placeIn period day = fromInteger (diffDays day (periodFirstDay period)) + 1

periodToDay :: DayPeriod p => p -> Int -> Day
periodToDay period place = addDays (toInteger place - 1) (periodFirstDay period)

periodToDayValid :: DayPeriod p => p -> Int -> Maybe Day
periodToDayValid period place = periodToDay period <$> within 1 (periodLength period) place

data CalendarDiffDays = CalendarDiffDays {cdMonths :: Integer, cdDays :: Integer}
  deriving (Eq)

instance NFData CalendarDiffDays where
  rnf (CalendarDiffDays months days) = rnf (months, days)

instance Semigroup CalendarDiffDays where
  CalendarDiffDays months days <> CalendarDiffDays moreMonths moreDays =
    CalendarDiffDays (months + moreMonths) (days + moreDays)

instance Monoid CalendarDiffDays where
  mempty = CalendarDiffDays 0 0

instance Show CalendarDiffDays where
  show (CalendarDiffDays months days) = "P" ++ show months ++ "M" ++ show days ++ "D"

calendarDay, calendarWeek, calendarMonth, calendarYear :: CalendarDiffDays
calendarDay = CalendarDiffDays 0 1
calendarWeek = CalendarDiffDays 0 7
calendarMonth = CalendarDiffDays 1 0
calendarYear = CalendarDiffDays 12 0

scaleCalendarDiffDays :: Integer -> CalendarDiffDays -> CalendarDiffDays
scaleCalendarDiffDays factor (CalendarDiffDays months days) = CalendarDiffDays (factor * months) (factor * days)

-- | Months since the start of year 0.
monthCount :: Day -> Integer
monthCount date = case toGregorian date of (year, month, _) -> 12 * year + toInteger month - 1

-- | Moves by months, with a function that makes a date of a day which the new month may lack.
addMonthsWith :: (Year -> MonthOfYear -> DayOfMonth -> Day) -> Integer -> Day -> Day
addMonthsWith settle months date = settle year (fromInteger month + 1) day
  where
    (year, month) = (monthCount date + months) `divMod` 12
    (_, _, day) = toGregorian date

addGregorianMonthsClip, addGregorianMonthsRollOver, addGregorianYearsClip, addGregorianYearsRollOver :: Integer -> Day -> Day
addGregorianMonthsClip = addMonthsWith fromGregorian
addGregorianMonthsRollOver = addMonthsWith (\year month day -> addDays (toInteger day - 1) (fromGregorian year month 1))
addGregorianYearsClip = addGregorianMonthsClip . (12 *)
addGregorianYearsRollOver = addGregorianMonthsRollOver . (12 *)

addGregorianDurationClip, addGregorianDurationRollOver :: CalendarDiffDays -> Day -> Day
addGregorianDurationClip (CalendarDiffDays months days) = addDays days . addGregorianMonthsClip months
addGregorianDurationRollOver (CalendarDiffDays months days) = addDays days . addGregorianMonthsRollOver months

diffGregorianDurationClip, diffGregorianDurationRollOver :: Day -> Day -> CalendarDiffDays
diffGregorianDurationClip = diffWith addGregorianMonthsClip
diffGregorianDurationRollOver = diffWith addGregorianMonthsRollOver

-- | Whole months, counted by the day of the month, and then the days that are left.
diffWith :: (Integer -> Day -> Day) -> Day -> Day -> CalendarDiffDays
diffWith addMonths end start = CalendarDiffDays months (diffDays end (addMonths months start))
  where
    dayOf date = case toGregorian date of (_, _, day) -> day
    apart = monthCount end - monthCount start
    months
      | end >= start = if dayOf end < dayOf start then apart - 1 else apart
      | otherwise = if dayOf end > dayOf start then apart + 1 else apart

weekAllDays :: DayOfWeek -> Day -> [Day]
weekAllDays first day = take 7 [weekFirstDay first day ..]

weekFirstDay, weekLastDay :: DayOfWeek -> Day -> Day
weekFirstDay first = firstDayOfWeekOnAfter first . addDays (-6)
weekLastDay first = addDays 6 . weekFirstDay first
