import Data.List (groupBy)
import Data.Function (on)
import Data.Maybe (mapMaybe)
import Data.Time

data Entry = Entry { start :: ZonedTime, end :: ZonedTime, task :: String }

parseEntry :: String -> Maybe Entry
parseEntry l = case words l of
  a : b : ws -> Entry <$> stamp a <*> stamp b <*> pure (unwords ws)
  _ -> Nothing
  where stamp = parseTimeM False defaultTimeLocale "%Y-%m-%dT%H:%M%z"

duration :: Entry -> NominalDiffTime
duration e = (diffUTCTime `on` zonedTimeToUTC) (end e) (start e)

pretty :: NominalDiffTime -> String
pretty d = show h ++ "h" ++ (if m < 10 then "0" else "") ++ show m
  where (h, m) = (round d `div` 60) `divMod` (60 :: Int)

main :: IO ()
main = do
  es <- mapMaybe parseEntry . lines <$> getContents
  let day = localDay . zonedTimeToLocalTime . start
  mapM_ (\g -> do
    putStrLn (formatTime defaultTimeLocale "%A %d %b %y (week %V)" (day (head g)))
    mapM_ (\e -> putStrLn ("  " ++ formatTime defaultTimeLocale "%I:%M %p" (start e) ++ " " ++ pretty (duration e) ++ " " ++ task e)) g)
    (groupBy ((==) `on` day) es)
  print (sum (map duration es))
  print (end (last es), zonedTimeToUTC (end (last es)))
  print (utcToLocalTime (hoursToTimeZone (-8)) (zonedTimeToUTC (start (head es))))
  print (diffDays (day (last es)) (day (head es)), toGregorian (addDays 60 (day (head es))))
  print (timeToTimeOfDay (secondsToDiffTime 45296), makeTimeOfDayValid 25 0 0)
