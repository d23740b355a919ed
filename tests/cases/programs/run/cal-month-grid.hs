import Data.List (transpose, intercalate)
import Data.List.Split (chunksOf)
import Data.Time.Calendar
import Data.Time.Calendar.OrdinalDate (toOrdinalDate)
import Data.Time.Format

month :: Integer -> Int -> [String]
month y m = map (take 20 . (++ repeat ' ')) . take 8 $ header : "Mo Tu We Th Fr Sa Su" : weeks ++ repeat ""
  where
    first = fromGregorian y m 1
    title = formatTime defaultTimeLocale "%B %Y" first
    header = replicate ((20 - length title) `div` 2) ' ' ++ title
    blanks = replicate (fromEnum (dayOfWeek first) - 1) "  "
    weeks = map unwords . chunksOf 7 $ blanks ++ [pad d | d <- [1 .. gregorianMonthLength y m]]
    pad d = [' ' | d < 10] ++ show d

easter :: Integer -> Day
easter y = fromGregorian y (fromInteger mo) (fromInteger d + 1)
  where
    a = y `mod` 19
    (b, c) = y `divMod` 100
    h = (19 * a + b - b `div` 4 - (b - (b + 8) `div` 25 + 1) `div` 3 + 15) `mod` 30
    l = (32 + 2 * (b `mod` 4) + 2 * (c `div` 4) - h - c `mod` 4) `mod` 7
    (mo, d) = (h + l - 7 * ((a + 11 * h + 22 * l) `div` 451) + 114) `divMod` 31

main :: IO ()
main = do
  mapM_ (putStrLn . intercalate " | ") (transpose (map (month 2028) [1 .. 3]))
  print (map easter [2024 .. 2027])
  print (filter isLeapYear [1896, 1900 .. 1912], toOrdinalDate (easter 2000))
  print (toModifiedJulianDay (easter 1970), showGregorian (ModifiedJulianDay 0))
  print (diffGregorianDurationClip (easter 2027) (easter 2024))
