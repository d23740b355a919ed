{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | Calendars whose years are made of whole weeks, such as ISO 8601's.
module Data.Time.Calendar.WeekDate
  ( Year, WeekOfYear, DayOfWeek (..), dayOfWeek, FirstWeekType (..)
  , toWeekCalendar, fromWeekCalendar, fromWeekCalendarValid
  , toWeekDate, fromWeekDate, fromWeekDateValid, showWeekDate, pattern YearWeekDay
  ) where

import Data.Time.Calendar.Days
import Thunkbook.Time.Digits

data FirstWeekType = FirstWholeWeek | FirstMostWeek
  deriving (Eq)

yearStart :: FirstWeekType -> DayOfWeek -> Year -> Day
yearStart FirstWholeWeek first = firstDayOfWeekOnAfter first . newYearsDay
yearStart FirstMostWeek first = firstDayOfWeekOnAfter first . addDays (-3) . newYearsDay

weeksIn :: FirstWeekType -> DayOfWeek -> Year -> Int
weeksIn rule first year = fromInteger (diffDays (yearStart rule first (year + 1)) (yearStart rule first year)) `div` 7

toWeekCalendar :: FirstWeekType -> DayOfWeek -> Day -> (Year, WeekOfYear, DayOfWeek)
toWeekCalendar rule first date = (year, fromInteger (diffDays date (start year) `div` 7) + 1, dayOfWeek date)
  where
    start = yearStart rule first
    year = until (\candidate -> start candidate <= date) (subtract 1) (dayPeriod date + 1)

fromWeekCalendar :: FirstWeekType -> DayOfWeek -> Year -> WeekOfYear -> DayOfWeek -> Day
fromWeekCalendar rule first year week day =
  addDays (toInteger (7 * (clip 1 (weeksIn rule first year) week - 1) + dayOfWeekDiff day first)) (yearStart rule first year)

fromWeekCalendarValid :: FirstWeekType -> DayOfWeek -> Year -> WeekOfYear -> DayOfWeek -> Maybe Day
fromWeekCalendarValid rule first year week day =
  fromWeekCalendar rule first year week day <$ within 1 (weeksIn rule first year) week

toWeekDate :: Day -> (Year, WeekOfYear, Int)
toWeekDate date = case toWeekCalendar FirstMostWeek Monday date of (year, week, day) -> (year, week, fromEnum day)

fromWeekDate :: Year -> WeekOfYear -> Int -> Day
fromWeekDate year week = fromWeekCalendar FirstMostWeek Monday year week . toEnum . clip 1 7

fromWeekDateValid :: Year -> WeekOfYear -> Int -> Maybe Day
fromWeekDateValid year week day = within 1 7 day >>= fromWeekCalendarValid FirstMostWeek Monday year week . toEnum

showWeekDate :: Day -> String
showWeekDate date = case toWeekDate date of
  (year, week, day) -> zeroPadded 4 year ++ "-W" ++ zeroPadded 2 week ++ "-" ++ show day

pattern YearWeekDay :: Year -> WeekOfYear -> DayOfWeek -> Day
pattern YearWeekDay year week day <- (toWeekCalendar FirstMostWeek Monday -> (year, week, day))
  where
    YearWeekDay year week day = fromWeekCalendar FirstMostWeek Monday year week day
