import Data.Time
import Data.Time.Clock.POSIX
import Data.Time.Calendar.WeekDate (toWeekDate)
import Data.Time.Format.ISO8601 (iso8601Show)
import Control.Monad (forM_)
import Data.Foldable (asum)

offices :: [(String, TimeZone)]
offices = [("Lisbon", utc), ("Pune", TimeZone 330 False "IST"), ("Denver", hoursToTimeZone (-7))]

lenient :: String -> Maybe UTCTime
lenient s = asum [parseTimeM True defaultTimeLocale f s | f <- ["%Y-%m-%d %H:%M %z", "%d/%m/%Y %R", "%b %-d, %Y"]]

main :: IO ()
main = do
  mapM_ (print . lenient) ["2020-12-31 22:45 -0100", "29/02/2021 10:00", "Jul 4, 1999"]
  let Just start = lenient "31/12/2020 20:30"
      end = addUTCTime (95 * 60) start
  forM_ offices $ \(city, tz) ->
    putStrLn $ city ++ ": " ++ formatTime defaultTimeLocale "%A %B %d, %l:%M %p %Ez" (utcToZonedTime tz start)
  print (diffUTCTime end start, nominalDay)
  putStrLn (iso8601Show end)
  print (utcTimeToPOSIXSeconds start)
  print (posixSecondsToUTCTime 1e9)
  print (toWeekDate (utctDay start), timeToTimeOfDay (utctDayTime end))
  print (utcToLocalTime (snd (offices !! 1)) end)
  print [d | m <- [1 .. 12], let d = fromGregorian 2026 m 13, dayOfWeek d == Friday]
