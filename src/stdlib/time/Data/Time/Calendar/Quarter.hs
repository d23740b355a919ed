{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE ViewPatterns #-}

-- | A quarter of a particular year.
module Data.Time.Calendar.Quarter
  ( QuarterOfYear (..), Quarter (..), addQuarters, diffQuarters, pattern YearQuarter
  , monthOfYearQuarter, monthQuarter, dayQuarter, DayOfQuarter, pattern QuarterDay
  ) where

import Control.DeepSeq
import Data.Ix (Ix)
import Data.Time.Calendar
import Data.Time.Calendar.Month
import Text.ParserCombinators.ReadP (char, readS_to_P)
import Thunkbook.Time.Digits

type DayOfQuarter = Int

data QuarterOfYear = Q1 | Q2 | Q3 | Q4
  deriving (Eq, Ord, Show, Read, Bounded, Ix)

-- | Counts from 1, and goes round.
instance Enum QuarterOfYear where
  toEnum number = [Q4, Q1, Q2, Q3] !! (number `mod` 4)
  fromEnum quarter = length (takeWhile (<= quarter) [Q1, Q2, Q3, Q4])

instance NFData QuarterOfYear where
  rnf = rwhnf

-- | Counted from the first of year 0.
newtype Quarter = MkQuarter Integer
  deriving (Eq, Ord, Enum, Ix, NFData)

instance Show Quarter where
  show (YearQuarter year quarter) = zeroPadded 4 year ++ "-" ++ show quarter

instance Read Quarter where
  readsPrec = reading (YearQuarter <$> signedP naturalP <* char '-' <*> readS_to_P reads)

instance DayPeriod Quarter where
  periodFirstDay (MkQuarter count) = periodFirstDay (MkMonth (3 * count))
  periodLastDay (MkQuarter count) = periodLastDay (MkMonth (3 * count + 2))
  dayPeriod = dayQuarter

addQuarters :: Integer -> Quarter -> Quarter
addQuarters quarters (MkQuarter count) = MkQuarter (count + quarters)

diffQuarters :: Quarter -> Quarter -> Integer
diffQuarters (MkQuarter later) (MkQuarter earlier) = later - earlier

pattern YearQuarter :: Year -> QuarterOfYear -> Quarter
pattern YearQuarter year quarter <- (yearAndQuarter -> (year, quarter))
  where
    YearQuarter year quarter = MkQuarter (4 * year + toInteger (fromEnum quarter) - 1)

yearAndQuarter :: Quarter -> (Year, QuarterOfYear)
yearAndQuarter (MkQuarter count) = (count `div` 4, toEnum (fromInteger (count `mod` 4) + 1))

monthOfYearQuarter :: MonthOfYear -> QuarterOfYear
monthOfYearQuarter month = toEnum ((clip 1 12 month + 2) `div` 3)

monthQuarter :: Month -> Quarter
monthQuarter (MkMonth count) = MkQuarter (count `div` 3)

dayQuarter :: Day -> Quarter
dayQuarter = monthQuarter . dayPeriod

pattern QuarterDay :: Quarter -> DayOfQuarter -> Day
pattern QuarterDay quarter day <- (periodFromDay -> (quarter, day))
  where
    QuarterDay quarter day = periodToDay quarter day
