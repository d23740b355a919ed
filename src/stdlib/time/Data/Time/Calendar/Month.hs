{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | A month of a particular year.
module Data.Time.Calendar.Month
  ( Month (..), addMonths, diffMonths, pattern YearMonth, fromYearMonthValid, pattern MonthDay, fromMonthDayValid
  ) where

import Control.DeepSeq (NFData)
import Data.Ix (Ix)
import Data.Time.Calendar
import Text.ParserCombinators.ReadP (char)
import Thunkbook.Time.Digits

-- | Counted from January of year 0.
newtype Month = MkMonth Integer
  deriving (Eq, Ord, Ix, NFData)

instance Enum Month where
  toEnum = MkMonth . toInteger
  fromEnum (MkMonth count) = fromInteger count

instance Show Month where
  show (YearMonth year month) = zeroPadded 4 year ++ "-" ++ zeroPadded 2 month

instance Read Month where
  readsPrec = reading (validP (fromYearMonthValid <$> signedP naturalP <* char '-' <*> digitsP 2))

instance DayPeriod Month where
  periodFirstDay (YearMonth year month) = fromGregorian year month 1
  periodLastDay (YearMonth year month) = fromGregorian year month 31
  dayPeriod (YearMonthDay year month _) = YearMonth year month

addMonths :: Integer -> Month -> Month
addMonths months (MkMonth count) = MkMonth (count + months)

diffMonths :: Month -> Month -> Integer
diffMonths (MkMonth later) (MkMonth earlier) = later - earlier

pattern YearMonth :: Year -> MonthOfYear -> Month
pattern YearMonth year month <- (yearAndMonth -> (year, month))
  where
    YearMonth year month = MkMonth (12 * year + toInteger (clip 1 12 month) - 1)

yearAndMonth :: Month -> (Year, MonthOfYear)
yearAndMonth (MkMonth count) = (count `div` 12, fromInteger (count `mod` 12) + 1)

fromYearMonthValid :: Year -> MonthOfYear -> Maybe Month
fromYearMonthValid year month = YearMonth year <$> within 1 12 month

pattern MonthDay :: Month -> DayOfMonth -> Day
pattern MonthDay month day <- (periodFromDay -> (month, day))
  where
    MonthDay month day = periodToDay month day

fromMonthDayValid :: Month -> DayOfMonth -> Maybe Day
fromMonthDayValid = periodToDayValid
