-- | The formats of ISO 8601, each of which both writes and reads.
module Data.Time.Format.ISO8601
  ( Format, formatShowM, formatShow, formatReadP, formatParseM
  , ISO8601 (..), iso8601Show, iso8601ParseM
  , FormatExtension (..), formatReadPExtension, parseFormatExtension
  , calendarFormat, yearMonthFormat, yearFormat, centuryFormat, ordinalDateFormat, weekDateFormat, yearWeekFormat
  , timeOfDayFormat, hourMinuteFormat, withTimeDesignator, withUTCDesignator, isoMakeTimeOfDayValid
  , timeOffsetFormat, timeOfDayAndOffsetFormat, localTimeFormat, zonedTimeFormat, utcTimeFormat
  , dayAndTimeFormat, timeAndOffsetFormat, durationDaysFormat, durationTimeFormat
  , intervalFormat, recurringIntervalFormat
  ) where

import Control.Monad ((>=>))
import Data.Fixed (Pico)
import Data.Maybe (fromMaybe)
import Data.Time.Calendar
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Data.Time.Clock
import Data.Time.LocalTime
import Text.ParserCombinators.ReadP
import Thunkbook.Time.Digits
import Thunkbook.Time.TimeOfDay (offsetP, showOffset)

data Format t = MkFormat {formatShowM :: t -> Maybe String, formatReadP :: ReadP t}

formatShow :: Format t -> t -> String
formatShow format = fromMaybe "<bad value>" . formatShowM format

formatParseM :: MonadFail m => Format t -> String -> m t
formatParseM = parseWhole . formatReadP

parseWhole :: MonadFail m => ReadP t -> String -> m t
parseWhole parser input = case readP_to_S (parser <* eof) input of
  [(value, _)] -> pure value
  [] -> fail ("no parse of " ++ show input)
  _ -> fail ("multiple parses of " ++ show input)

-- | The extended format has separators, and the basic one does not.
data FormatExtension = ExtendedFormat | BasicFormat

formatReadPExtension :: (FormatExtension -> Format t) -> ReadP t
formatReadPExtension format = choice (map (formatReadP . format) [ExtendedFormat, BasicFormat])

parseFormatExtension :: MonadFail m => (FormatExtension -> Format t) -> String -> m t
parseFormatExtension = parseWhole . formatReadPExtension

-- Building formats

converted :: (a -> Maybe b) -> (b -> a) -> Format a -> Format b
converted to from (MkFormat shown parser) = MkFormat (shown . from) (validP (to <$> parser))

joined :: String -> Format a -> Format b -> Format (a, b)
joined between first second =
  MkFormat
    (\(a, b) -> (\left right -> left ++ between ++ right) <$> formatShowM first a <*> formatShowM second b)
    ((,) <$> formatReadP first <* string between <*> formatReadP second)

surrounded :: String -> String -> Format t -> Format t
surrounded before after (MkFormat shown parser) =
  MkFormat (fmap (\text -> before ++ text ++ after) . shown) (string before *> parser <* string after)

separator :: String -> FormatExtension -> String
separator text ExtendedFormat = text
separator _ BasicFormat = ""

digits :: Integral a => Int -> Format a
digits size = MkFormat (within 0 (10 ^ size - 1) . toInteger >=> Just . zeroPadded size) (digitsP size)

-- Dates

yearFormat, centuryFormat :: Format Integer
yearFormat = MkFormat (Just . zeroPadded 4) ((negate <$> (char '-' *> digitsP 4)) <++ digitsP 4)
centuryFormat = digits 2

yearMonthFormat :: Format (Integer, Int)
yearMonthFormat = joined "-" yearFormat (digits 2)

yearWeekFormat :: FormatExtension -> Format (Integer, Int)
yearWeekFormat extension = joined (separator "-" extension ++ "W") yearFormat (digits 2)

calendarFormat, ordinalDateFormat, weekDateFormat :: FormatExtension -> Format Day
calendarFormat extension = threeParts fromGregorianValid toGregorian (joined dash (joined dash yearFormat (digits 2)) (digits 2))
  where
    dash = separator "-" extension
ordinalDateFormat extension =
  converted (uncurry fromOrdinalDateValid) toOrdinalDate (joined (separator "-" extension) yearFormat (digits 3))
weekDateFormat extension =
  threeParts fromWeekDateValid toWeekDate (joined (separator "-" extension) (yearWeekFormat extension) (digits 1))

threeParts :: (a -> b -> c -> Maybe t) -> (t -> (a, b, c)) -> Format ((a, b), c) -> Format t
threeParts to from = converted (\((a, b), c) -> to a b c) (\value -> case from value of (a, b, c) -> ((a, b), c))

-- Times

-- | Allows 24:00:00 as well.
isoMakeTimeOfDayValid :: Int -> Int -> Pico -> Maybe TimeOfDay
isoMakeTimeOfDayValid 24 0 0 = Just (TimeOfDay 24 0 0)
isoMakeTimeOfDayValid hour minute seconds = makeTimeOfDayValid hour minute seconds

timeOfDayFormat, hourMinuteFormat :: FormatExtension -> Format TimeOfDay
timeOfDayFormat extension =
  threeParts isoMakeTimeOfDayValid (\(TimeOfDay hour minute seconds) -> (hour, minute, seconds)) $
    joined colon (joined colon (digits 2) (digits 2)) decimalFormat
  where
    colon = separator ":" extension
hourMinuteFormat extension = converted to from (joined (separator ":" extension) (digits 2) decimalFormat)
  where
    to (hour, minutes) = case properFraction minutes of (minute, part) -> isoMakeTimeOfDayValid hour minute (60 * part)
    from (TimeOfDay hour minute seconds) = (hour, fromIntegral minute + seconds / 60)

decimalFormat :: Format Pico
decimalFormat = MkFormat (Just . showSeconds 2) ((+) <$> digitsP 2 <*> fractionP)

withTimeDesignator, withUTCDesignator :: Format t -> Format t
withTimeDesignator = surrounded "T" ""
withUTCDesignator = surrounded "" "Z"

timeOffsetFormat :: FormatExtension -> Format TimeZone
timeOffsetFormat extension =
  MkFormat
    (Just . showOffset (\hours minutes -> zeroPadded 2 hours ++ colon ++ zeroPadded 2 minutes))
    (offsetP (() <$ string colon))
  where
    colon = separator ":" extension

timeOfDayAndOffsetFormat :: FormatExtension -> Format (TimeOfDay, TimeZone)
timeOfDayAndOffsetFormat extension = timeAndOffsetFormat (timeOfDayFormat extension) extension

timeAndOffsetFormat :: Format t -> FormatExtension -> Format (t, TimeZone)
timeAndOffsetFormat time = joined "" time . timeOffsetFormat

dayAndTimeFormat :: Format Day -> Format time -> Format (Day, time)
dayAndTimeFormat = joined "T"

localTimeFormat :: Format Day -> Format TimeOfDay -> Format LocalTime
localTimeFormat day = converted (Just . uncurry LocalTime) (\(LocalTime date time) -> (date, time)) . dayAndTimeFormat day

zonedTimeFormat :: Format Day -> Format TimeOfDay -> FormatExtension -> Format ZonedTime
zonedTimeFormat day time =
  converted (Just . uncurry ZonedTime) (\(ZonedTime local zone) -> (local, zone)) . timeAndOffsetFormat (localTimeFormat day time)

utcTimeFormat :: Format Day -> Format TimeOfDay -> Format UTCTime
utcTimeFormat day = converted (Just . localTimeToUTC utc) (utcToLocalTime utc) . withUTCDesignator . localTimeFormat day

-- Durations and intervals

durationDaysFormat :: Format CalendarDiffDays
durationDaysFormat = MkFormat (Just . showDuration . calendarTimeDays) (char 'P' *> daysP)

durationTimeFormat :: Format CalendarDiffTime
durationTimeFormat = MkFormat (Just . showDuration) ((<>) . calendarTimeDays <$> (char 'P' *> daysP) <*> ((char 'T' *> timeP) <++ pure mempty))
  where
    timeP = calendarTimeTime . secondsToNominalDiffTime . sum <$> sequence [(3600 *) <$> part 'H', (60 *) <$> part 'M', part 'S']
    part = amountP ((+) <$> naturalP <*> fractionP)

daysP :: ReadP CalendarDiffDays
daysP = mconcat <$> mapM part [('Y', calendarYear), ('M', calendarMonth), ('W', calendarWeek), ('D', calendarDay)]
  where
    part (designator, unit) = (`scaleCalendarDiffDays` unit) <$> amountP naturalP designator

-- | A number and its designator. When it is left out, it is 0.
amountP :: Num a => ReadP a -> Char -> ReadP a
amountP number designator = (signedP number <* char designator) <++ pure 0

showDuration :: CalendarDiffTime -> String
showDuration (CalendarDiffTime count time) = 'P' : if null parts then "0D" else parts
  where
    (days, TimeOfDay hours minutes seconds) = timeToDaysAndTimeOfDay time
    parts = amounts (zip "YMD" (map fromInteger [count `div` 12, count `mod` 12, days])) ++ ['T' | not (null clock)] ++ clock
    clock = amounts (zip "HMS" [fromIntegral hours, fromIntegral minutes, seconds])
    amounts pairs = concat [showSeconds 1 amount ++ [designator] | (designator, amount) <- pairs, amount /= 0]

intervalFormat :: Format a -> Format b -> Format (a, b)
intervalFormat = joined "/"

recurringIntervalFormat :: Format a -> Format b -> Format (Int, a, b)
recurringIntervalFormat start = threeParts (\times a b -> Just (times, a, b)) id . joined "/" (joined "/" repeats start)
  where
    repeats = surrounded "R" "" (MkFormat (Just . show) naturalP)

class ISO8601 t where
  iso8601Format :: Format t

iso8601Show :: ISO8601 t => t -> String
iso8601Show = formatShow iso8601Format

iso8601ParseM :: (MonadFail m, ISO8601 t) => String -> m t
iso8601ParseM = formatParseM iso8601Format

instance ISO8601 Day where
  iso8601Format = calendarFormat ExtendedFormat

instance ISO8601 TimeOfDay where
  iso8601Format = timeOfDayFormat ExtendedFormat

instance ISO8601 TimeZone where
  iso8601Format = timeOffsetFormat ExtendedFormat

instance ISO8601 LocalTime where
  iso8601Format = localTimeFormat iso8601Format iso8601Format

instance ISO8601 ZonedTime where
  iso8601Format = zonedTimeFormat iso8601Format iso8601Format ExtendedFormat

instance ISO8601 UTCTime where
  iso8601Format = utcTimeFormat iso8601Format iso8601Format

instance ISO8601 CalendarDiffDays where
  iso8601Format = durationDaysFormat

instance ISO8601 CalendarDiffTime where
  iso8601Format = durationTimeFormat
