{-# LANGUAGE PatternSynonyms #-}

-- | Between a day of the year and a day of a month. The flag says whether the year is a leap year.
module Data.Time.Calendar.MonthDay
  ( MonthOfYear, DayOfMonth, DayOfYear
  , pattern January, pattern February, pattern March, pattern April, pattern May, pattern June
  , pattern July, pattern August, pattern September, pattern October, pattern November, pattern December
  , monthAndDayToDayOfYear, monthAndDayToDayOfYearValid, dayOfYearToMonthAndDay, monthLength
  ) where

import Thunkbook.Time.Digits

type MonthOfYear = Int

type DayOfMonth = Int

type DayOfYear = Int

pattern January, February, March, April, May, June :: MonthOfYear
pattern January = 1
pattern February = 2
pattern March = 3
pattern April = 4
pattern May = 5
pattern June = 6

pattern July, August, September, October, November, December :: MonthOfYear
pattern July = 7
pattern August = 8
pattern September = 9
pattern October = 10
pattern November = 11
pattern December = 12

monthLength :: Bool -> MonthOfYear -> DayOfMonth
monthLength isLeap month
  | month == February = if isLeap then 29 else 28
  | month `elem` [April, June, September, November] = 30
  | otherwise = 31

daysBefore :: Bool -> MonthOfYear -> Int
daysBefore isLeap month = sum (map (monthLength isLeap) [1 .. month - 1])

monthAndDayToDayOfYear :: Bool -> MonthOfYear -> DayOfMonth -> DayOfYear
monthAndDayToDayOfYear isLeap month day = daysBefore isLeap nearest + clip 1 (monthLength isLeap nearest) day
  where
    nearest = clip 1 12 month

monthAndDayToDayOfYearValid :: Bool -> MonthOfYear -> DayOfMonth -> Maybe DayOfYear
monthAndDayToDayOfYearValid isLeap month day =
  monthAndDayToDayOfYear isLeap <$> within 1 12 month <*> within 1 (monthLength isLeap month) day

dayOfYearToMonthAndDay :: Bool -> DayOfYear -> (MonthOfYear, DayOfMonth)
dayOfYearToMonthAndDay isLeap = go January . clip 1 (daysBefore isLeap 13)
  where
    go month day
      | day > monthLength isLeap month = go (month + 1) (day - monthLength isLeap month)
      | otherwise = (month, day)
