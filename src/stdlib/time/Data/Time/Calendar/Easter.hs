-- | The date of Easter, by the computus of each church.
module Data.Time.Calendar.Easter
  ( sundayAfter, orthodoxPaschalMoon, orthodoxEaster, gregorianPaschalMoon, gregorianEaster
  ) where

import Data.Time.Calendar

-- | The next Sunday, which is never the day itself.
sundayAfter :: Day -> Day
sundayAfter = firstDayOfWeekOnAfter Sunday . succ

-- | How many days the Julian calendar is behind, from March of a year on.
julianLag :: Year -> Integer
julianLag year = year `div` 100 - year `div` 400 - 2

orthodoxPaschalMoon :: Year -> Day
orthodoxPaschalMoon year = addDays (afterEquinox + julianLag year) (fromGregorian year March 21)
  where
    afterEquinox = (19 * (year `mod` 19) + 15) `mod` 30

gregorianPaschalMoon :: Year -> Day
gregorianPaschalMoon year = addDays (if isPulledBack then days - 1 else days) (fromGregorian year March 21)
  where
    place = year `mod` 19
    lunarCorrection = (8 * (year `div` 100) + 13) `div` 25 - 2
    days = (19 * place + 15 + julianLag year - lunarCorrection) `mod` 30
    -- The computus pulls 18 April back late in the cycle. time 1.12.2 does so early, and we follow it.
    isPulledBack = days == 29 || (days == 28 && place < 10)

orthodoxEaster, gregorianEaster :: Year -> Day
orthodoxEaster = sundayAfter . orthodoxPaschalMoon
gregorianEaster = sundayAfter . gregorianPaschalMoon
