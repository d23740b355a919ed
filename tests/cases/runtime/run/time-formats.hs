import Data.Time
import Data.Time.Format.ISO8601

table :: FormatTime t => [String] -> String -> t -> IO ()
table modifiers letters time =
  mapM_ (\m -> putStrLn (unwords [formatTime defaultTimeLocale (c : ":%" ++ m ++ [c]) time | c <- letters])) modifiers

parse :: ParseTime t => String -> String -> Maybe t
parse = parseTimeM True defaultTimeLocale

main :: IO ()
main = do
  let zoned = utcToZonedTime (TimeZone 330 False "") (UTCTime (fromGregorian 812 1 3) 3725.12)
  table ["", "-", "_", "0", "^", "5", "E"] "zZRTXrPpHkIlMSqQsDFxYyCBbhmdejfVUWuaAwGgL" zoned
  table [""] "cH" (fromGregorian 2020 1 2)
  table [""] "c" zoned
  table ["", "0", "E", "3E", "0E", "5"] "wdDhHmMsS" (1000000.25 :: NominalDiffTime)
  table ["", "0"] "HMS" (3723 :: NominalDiffTime)
  print [parse f s :: Maybe Day | (f, s) <- [("%F", "2020-1-2"), ("%-d/%-m/%y", "2/1/69"), ("%Y%m%d", "20200102"), ("%B %e, %Y", "march  7, 2021")]]
  print [parse f s :: Maybe Day | (f, s) <- [("%Y %j", "2020 366"), ("%G-W%V-%u", "2020-W53-7"), ("%d %b", "05 Feb"), ("%F", "2020-13-01"), ("%D", "02/03/04")]]
  print [parse f s :: Maybe TimeOfDay | (f, s) <- [("%l:%M %p", "12:05 am"), ("%T%Q", "01:02:03.45"), ("%R", "24:00"), ("%I %P", "07 PM")]]
  print [parse f s :: Maybe UTCTime | (f, s) <- [("%s", "86401"), (rfc822DateFormat, "Sun,  7 Mar 2021 10:00:00 PST"), ("%FT%T%Ez", "2020-01-01T00:00:00-01:30"), ("%FT%TZ", "2020-01-01T00:00:00Z")]]
  print (parse "%h:%M:%S" "25:01:02" :: Maybe NominalDiffTime)
  putStrLn (unwords [iso8601Show zoned, iso8601Show (CalendarDiffDays 14 3), iso8601Show (CalendarDiffTime 14 90000.5)])
  print (iso8601ParseM "2020-02-03T04:05:06.7Z" :: Maybe UTCTime, iso8601ParseM "P1Y2W" :: Maybe CalendarDiffDays, iso8601ParseM "x" :: Maybe Day)
  putStrLn (formatShow (weekDateFormat BasicFormat) (fromGregorian 2021 1 3))
