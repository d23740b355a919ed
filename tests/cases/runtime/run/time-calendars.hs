import Data.Time
import Data.Time.Calendar.Month
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Data.Time.Clock.POSIX

main :: IO ()
main = do
  let days = [fromGregorian 2020 12 28 .. fromGregorian 2021 1 4] ++ [fromGregorian y 2 29 | y <- [-5, 0, 1900, 2000, 12345]]
  mapM_ (\d -> print (d, toModifiedJulianDay d, dayOfWeek d, toOrdinalDate d, toWeekDate d, mondayStartWeek d, sundayStartWeek d)) days
  print (all (\d -> let (y, m, n) = toGregorian d in fromGregorianValid y m n == Just d) (map ModifiedJulianDay [-800000, -799703 .. 200000]))
  let ends = [fromGregorian 2023 1 31, fromGregorian 2023 3 1, fromGregorian 2023 2 28, fromGregorian 2024 2 29, fromGregorian 2023 4 30]
  print [(addGregorianMonthsClip 1 d, addGregorianMonthsRollOver 1 d, addGregorianYearsRollOver 1 d) | d <- ends]
  print [diffGregorianDurationClip a b | a <- ends, b <- ends]
  print [diffGregorianDurationRollOver a b | a <- ends, b <- ends]
  print ([Saturday .. Tuesday], take 3 [Sunday ..], succ Sunday, weekFirstDay Monday (head ends), weekLastDay Sunday (head ends))
  print (YearMonth 2024 14, periodLength (YearMonth 2024 2), addMonths (-3) (YearMonth 2024 2), fromWeekDateValid 2021 53 1)
  print (Just (-1.5 :: DiffTime), 1 / 3 :: NominalDiffTime, timeToTimeOfDay 86400.5, posixSecondsToUTCTime (-0.25), ModJulianDate 3.5)
  print (read "1.5s" :: NominalDiffTime, read " 2020-01-02 03:04:05.6 EDT" :: UTCTime, reads "2021-02-30" :: [(Day, String)])
  print (TimeZone (-90) True "", CalendarDiffDays 14 3, CalendarDiffTime 14 90000.5, utcToLocalTimeOfDay (hoursToTimeZone (-2)) midnight)
