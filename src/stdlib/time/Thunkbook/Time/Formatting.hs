-- | Writing times.
module Thunkbook.Time.Formatting (FormatTime, formatTime) where

import Control.Applicative ((<|>))
import Data.Char (toLower, toUpper)
import Data.Fixed (Pico)
import Data.Maybe (fromMaybe)
import Data.Time.Calendar
import Data.Time.Calendar.Month
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Data.Time.LocalTime (CalendarDiffTime (..))
import Thunkbook.Time.Digits
import Thunkbook.Time.Durations
import Thunkbook.Time.Instants
import Thunkbook.Time.Locale
import Thunkbook.Time.TimeOfDay

-- | The value of a field, before any modifier is applied.
data Value
  = Words String
  | -- | With its usual width, and what fills that when no modifier says.
    Number Int (Maybe Char) Integer
  | -- | Whether it has a point, and drops its last zeros unless told otherwise.
    Fraction Bool Pico
  | Seconds Int Pico
  | Offset TimeZone

class FormatTime t where
  -- | The flag is for the alternate form, written with @E@.
  field :: TimeLocale -> Bool -> t -> Char -> Maybe Value

formatTime :: FormatTime t => TimeLocale -> String -> t -> String
formatTime locale format time = concatMap item (items format)
  where
    item (Literal character) = [character]
    item (Field specifier@(Specifier modifiers _ alternate code)) =
      recase modifiers . maybe "" (render specifier) $
        (Words . pure <$> escape code) <|> field locale alternate time code
    recase (Just '^') = map toUpper
    recase (Just '#') = map toLower
    recase _ = id

render :: Specifier -> Value -> String
render specifier value = case value of
  Words text -> padded 1 (Just ' ') text
  Number usual filler number -> ['-' | number < 0] ++ padded usual filler (show (abs number))
  Fraction hasPoint seconds -> (if hasPoint then afterPoint else id) (decimals (not hasPoint) seconds)
  Seconds usual seconds ->
    ['-' | seconds < 0]
      ++ render specifier {width = Nothing} (Number usual Nothing (truncate (abs seconds)))
      ++ afterPoint (decimals False seconds)
  Offset zone
    | isAlternate specifier -> showOffset (\hours minutes -> padded 2 (Just '0') (show hours) ++ ":" ++ zeroPadded 2 minutes) zone
    | otherwise -> showOffset (\hours minutes -> padded 4 (Just '0') (show (100 * hours + minutes))) zone
  where
    fillerFor usual = case modifier specifier of
      Just '-' -> ' ' <$ width specifier
      Just '_' -> Just ' '
      Just '0' -> Just '0'
      _ -> usual <|> ('0' <$ width specifier)
    padded usual filler = maybe id (padLeft (fromMaybe usual (width specifier))) (fillerFor filler)
    decimals isFull seconds =
      let places = fromMaybe 12 (width specifier)
          digits = trimZeros (take places (fractionDigits seconds))
       in maybe digits (\filler -> take places (digits ++ repeat filler)) (fillerFor (if isFull then Just '0' else Nothing))

zeros, spaces, bare :: Integral a => Int -> a -> Maybe Value
zeros usual = Just . Number usual (Just '0') . toInteger
spaces usual = Just . Number usual (Just ' ') . toInteger
bare usual = Just . Number usual Nothing . toInteger

-- | A letter that is short for a whole format, if it is one of these.
composite :: FormatTime t => String -> TimeLocale -> t -> Char -> Maybe Value
composite codes locale time code
  | code `elem` codes = (\format -> Words (formatTime locale format time)) <$> expansion locale code
  | otherwise = Nothing

instance FormatTime DayOfWeek where
  field locale _ day code = case code of
    'u' -> zeros 1 (fromEnum day)
    'w' -> zeros 1 fromSunday
    'a' -> Just (Words (snd (wDays locale !! fromSunday)))
    'A' -> Just (Words (fst (wDays locale !! fromSunday)))
    _ -> Nothing
    where
      fromSunday = fromEnum day `mod` 7

instance FormatTime Month where
  field locale _ (YearMonth year month) code = case code of
    'Y' -> bare 4 year
    'y' -> zeros 2 (year `mod` 100)
    'C' -> bare 2 (year `div` 100)
    'm' -> zeros 2 month
    'B' -> Just (Words (fst (months locale !! (month - 1))))
    _ | code `elem` "bh" -> Just (Words (snd (months locale !! (month - 1))))
    _ -> Nothing

instance FormatTime Day where
  field locale alternate date@(MonthDay month day) code = case code of
    'd' -> zeros 2 day
    'e' -> spaces 2 day
    'j' -> zeros 3 (snd (toOrdinalDate date))
    'G' -> bare 4 weekYear
    'g' -> zeros 2 (weekYear `mod` 100)
    'f' -> bare 2 (weekYear `div` 100)
    'V' -> zeros 2 week
    'U' -> zeros 2 (fst (sundayStartWeek date))
    'W' -> zeros 2 (fst (mondayStartWeek date))
    _ -> composite "DFx" locale date code <|> field locale alternate month code <|> field locale alternate (dayOfWeek date) code
    where
      (weekYear, week, _) = toWeekDate date

instance FormatTime TimeOfDay where
  field locale _ time@(TimeOfDay hour minute seconds) code = case code of
    'H' -> zeros 2 hour
    'k' -> spaces 2 hour
    'I' -> zeros 2 onClockFace
    'l' -> spaces 2 onClockFace
    'M' -> zeros 2 minute
    'S' -> zeros 2 (floor seconds :: Int)
    'q' -> Just (Fraction False seconds)
    'Q' -> Just (Fraction True seconds)
    'p' -> Just (Words half)
    'P' -> Just (Words (map toLower half))
    _ -> composite "RTXr" locale time code
    where
      onClockFace = (hour - 1) `mod` 12 + 1
      half = (if hour < 12 then fst else snd) (amPm locale)

instance FormatTime TimeZone where
  field _ _ zone code
    | code == 'Z' && not (null (timeZoneName zone)) = Just (Words (timeZoneName zone))
    | code `elem` "zZ" = Just (Offset zone)
    | otherwise = Nothing

instance FormatTime LocalTime where
  field locale alternate local@(LocalTime day time) code =
    composite "c" locale local code <|> field locale alternate day code <|> field locale alternate time code

instance FormatTime ZonedTime where
  field _ _ zoned 's' = zeros 1 (floor (utcTimeToPOSIXSeconds (zonedTimeToUTC zoned)) :: Integer)
  field locale alternate zoned@(ZonedTime local zone) code =
    composite "c" locale zoned code <|> field locale alternate local code <|> field locale alternate zone code

instance FormatTime UTCTime where
  field locale alternate = field locale alternate . utcToZonedTime utc

instance FormatTime UniversalTime where
  field locale alternate = field locale alternate . ut1ToLocalTime 0

instance FormatTime NominalDiffTime where
  field _ alternate (MkNominalDiffTime seconds) code = case code of
    's' | alternate -> Just (Seconds 1 seconds)
    'S' | alternate -> Just (Seconds 2 (seconds - 60 * fromInteger (whole 60)))
    'w' -> zeros 1 (whole 604800)
    'd' -> zeros 1 (whole 86400)
    'h' -> zeros 1 (whole 3600)
    'm' -> zeros 1 (whole 60)
    's' -> zeros 1 (whole 1)
    'D' -> zeros 1 (whole 86400 `rem` 7)
    'H' -> bare 2 (whole 3600 `rem` 24)
    'M' -> bare 2 (whole 60 `rem` 60)
    'S' -> bare 2 (whole 1 `rem` 60)
    _ -> Nothing
    where
      whole :: Integer -> Integer
      whole unit = truncate seconds `quot` unit

instance FormatTime DiffTime where
  field locale alternate (MkDiffTime seconds) = field locale alternate (MkNominalDiffTime seconds)

instance FormatTime CalendarDiffDays where
  field locale alternate (CalendarDiffDays count days) code
    | code `elem` "ybBwdD" = field locale alternate (CalendarDiffTime count (fromInteger days * nominalDay)) code
    | otherwise = Nothing

instance FormatTime CalendarDiffTime where
  field locale alternate (CalendarDiffTime count time) code = case code of
    'y' -> zeros 1 (count `quot` 12)
    'b' -> zeros 1 count
    'B' -> bare 2 (count `rem` 12)
    _ -> field locale alternate time code
