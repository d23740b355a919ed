{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Dates as a year and a day of it, or a week of it that counts from its first Monday or Sunday.
module Data.Time.Calendar.OrdinalDate
  ( Day, Year, DayOfYear, WeekOfYear, pattern YearDay
  , toOrdinalDate, fromOrdinalDate, fromOrdinalDateValid, showOrdinalDate, isLeapYear
  , mondayStartWeek, fromMondayStartWeek, fromMondayStartWeekValid
  , sundayStartWeek, fromSundayStartWeek, fromSundayStartWeekValid
  ) where

import Data.Time.Calendar.Days
import Data.Time.Calendar.MonthDay (DayOfYear)
import Thunkbook.Time.Digits

pattern YearDay :: Year -> DayOfYear -> Day
pattern YearDay year day <- (toOrdinalDate -> (year, day))
  where
    YearDay year day = fromOrdinalDate year day

showOrdinalDate :: Day -> String
showOrdinalDate date = case toOrdinalDate date of (year, day) -> zeroPadded 4 year ++ "-" ++ zeroPadded 3 day

-- | The week, from 0, and the day in it, from 0.
weekFrom :: DayOfWeek -> Day -> (WeekOfYear, Int)
weekFrom first date = (fromInteger (diffDays date (weekZero first (dayPeriod date)))) `divMod` 7

weekZero :: DayOfWeek -> Year -> Day
weekZero first = addDays (-7) . firstDayOfWeekOnAfter first . newYearsDay

mondayStartWeek, sundayStartWeek :: Day -> (WeekOfYear, Int)
mondayStartWeek = fmap (+ 1) . weekFrom Monday
sundayStartWeek = weekFrom Sunday

fromMondayStartWeek, fromSundayStartWeek :: Year -> WeekOfYear -> Int -> Day
fromMondayStartWeek year week day = addDays (toInteger (7 * week + day - 1)) (weekZero Monday year)
fromSundayStartWeek year week day = addDays (toInteger (7 * week + day)) (weekZero Sunday year)

fromMondayStartWeekValid, fromSundayStartWeekValid :: Year -> WeekOfYear -> Int -> Maybe Day
fromMondayStartWeekValid year week day = within 1 7 day >>= inYear year . fromMondayStartWeek year week
fromSundayStartWeekValid year week day = within 0 6 day >>= inYear year . fromSundayStartWeek year week

inYear :: Year -> Day -> Maybe Day
inYear year = within (periodFirstDay year) (periodLastDay year)
