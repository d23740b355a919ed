-- | Reading times. A format is first read into fields, from which a time is then built.
module Thunkbook.Time.Parsing
  ( ParseTime, parseTimeM, parseTimeMultipleM, parseTimeOrError, readSTime, readPTime
  ) where

import Control.Monad (when)
import Data.Char (isDigit, isSpace, toUpper)
import Data.Fixed (Pico)
import Data.Maybe (catMaybes, fromMaybe, listToMaybe)
import Data.Time.Calendar
import Data.Time.Calendar.Month
import Data.Time.Calendar.OrdinalDate
import Data.Time.Calendar.WeekDate
import Text.ParserCombinators.ReadP
import Thunkbook.Time.Digits
import Thunkbook.Time.Durations
import Thunkbook.Time.Instants
import Thunkbook.Time.Locale
import Thunkbook.Time.TimeOfDay

-- | What has been read, the latest first. A name is kept as a number, under its numeric letter.
data Fields = Fields {numbers :: [(Char, Integer)], fractions :: [Pico], zones :: [TimeZone]}

instance Semigroup Fields where
  Fields a b c <> Fields laterA laterB laterC = Fields (laterA ++ a) (laterB ++ b) (laterC ++ c)

instance Monoid Fields where
  mempty = Fields [] [] []

class ParseTime t where
  build :: Fields -> Maybe t

  -- | In a duration, letters mean other things than in a date. The argument is ignored.
  isDuration :: Maybe t -> Bool
  isDuration _ = False

parseTimeM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> String -> String -> m t
parseTimeM allowSpace locale format = either fail pure . verdict allowSpace locale format

parseTimeMultipleM :: (MonadFail m, ParseTime t) => Bool -> TimeLocale -> [(String, String)] -> m t
parseTimeMultipleM allowSpace locale = maybe (fail "no parse") pure . listToMaybe . parses allowSpace locale

parseTimeOrError :: ParseTime t => Bool -> TimeLocale -> String -> String -> t
parseTimeOrError allowSpace locale format input = case parses allowSpace locale [(format, input)] of
  [time] -> time
  [] -> error ("parseTimeOrError: no parse of " ++ show input)
  _ -> error ("parseTimeOrError: multiple parses of " ++ show input)

verdict :: ParseTime t => Bool -> TimeLocale -> String -> String -> Either String t
verdict allowSpace locale format input = case attempts allowSpace locale [(format, input)] of
  [Just time] -> Right time
  [Nothing] -> Left "parseTimeM: cannot construct"
  [] -> Left ("parseTimeM: no parse of " ++ show input)
  _ -> Left ("parseTimeM: multiple parses of " ++ show input)

parses :: ParseTime t => Bool -> TimeLocale -> [(String, String)] -> [t]
parses allowSpace locale = catMaybes . attempts allowSpace locale

-- | For each way in which the inputs fit their formats, the time, if the fields make one.
attempts :: forall t. ParseTime t => Bool -> TimeLocale -> [(String, String)] -> [Maybe t]
attempts allowSpace locale pairs = map (build . mconcat) (mapM whole pairs)
  where
    whole (format, input) = map fst (readP_to_S (padding *> formatP (isDuration (Nothing :: Maybe t)) locale format <* padding <* eof) input)
    padding = when allowSpace skipSpaces

readSTime :: ParseTime t => Bool -> TimeLocale -> String -> ReadS t
readSTime allowSpace locale = readP_to_S . readPTime allowSpace locale

readPTime :: forall t. ParseTime t => Bool -> TimeLocale -> String -> ReadP t
readPTime allowSpace locale format =
  when allowSpace skipSpaces *> validP (build <$> formatP (isDuration (Nothing :: Maybe t)) locale format)

formatP :: Bool -> TimeLocale -> String -> ReadP Fields
formatP duration locale = go . items
  where
    go [] = pure mempty
    go (Literal character : rest)
      | isSpace character = satisfy isSpace *> when (not (startsWithSpace rest)) skipSpaces *> go rest
      | otherwise = caseless [character] *> go rest
    go (Field specifier : rest) = (<>) <$> field specifier <*> go rest
    startsWithSpace (Literal character : _) = isSpace character
    startsWithSpace _ = False
    field specifier
      | Just character <- escape (letter specifier) = mempty <$ char character
      | duration = durationField specifier
      | Just format <- expansion locale (letter specifier) = formatP False locale format
      | otherwise = dateField locale specifier

caseless :: String -> ReadP ()
caseless = mapM_ (\wanted -> satisfy (\next -> toUpper next == toUpper wanted))

numberAs :: Char -> ReadP Integer -> ReadP Fields
numberAs code = fmap (\number -> mempty {numbers = [(code, number)]})

fractionField :: ReadP Pico -> ReadP Fields
fractionField = fmap (\fraction -> mempty {fractions = [fraction]})

-- | Exactly so many digits where zeros pad a number, and otherwise any number of them.
paddedP :: Specifier -> Char -> Int -> ReadP Integer
paddedP specifier usual size = case fromMaybe usual (modifier specifier) of
  '0' -> digitsP size
  '-' -> naturalP
  _ -> skipSpaces *> naturalP

dateField :: TimeLocale -> Specifier -> ReadP Fields
dateField locale specifier = case letter specifier of
  code
    | code `elem` "YG" -> numberAs code (signedP (openEnded 4))
    | code `elem` "Cf" -> numberAs code (signedP (openEnded 2))
    | code `elem` "ygmdHIMSVUW" -> numberAs code (paddedP specifier '0' 2)
    | Just padded <- lookup code (zip "ekl" "dHI") -> numberAs padded (paddedP specifier '_' 2)
    | code `elem` "bh" -> numberAs 'm' (named 1 (map snd (months locale)))
    | code `elem` "pP" -> numberAs 'p' (named 0 [fst (amPm locale), snd (amPm locale)])
    | code `elem` "uw" -> numberAs 'u' (validP (within 0 7 <$> digitsP 1))
  'j' -> numberAs 'j' (paddedP specifier '0' 3)
  's' -> numberAs 's' (signedP naturalP)
  'B' -> numberAs 'm' (named 1 (map fst (months locale)))
  'a' -> numberAs 'u' (named 0 (map snd (wDays locale)))
  'A' -> numberAs 'u' (named 0 (map fst (wDays locale)))
  'q' -> fractionField (fractionOf <$> if modifier specifier == Just '-' then munch1 isDigit else count 12 (satisfy isDigit))
  'Q' -> fractionField fractionP
  'z' -> zoneField (offsetP (optional (char ':')))
  'Z' -> zoneField (zoneP (knownTimeZones locale))
  _ -> pfail
  where
    -- A year is not padded, so in a format such as %Y%m%d it may end at any digit.
    openEnded size
      | modifier specifier == Just '0' = digitsP size
      | otherwise = skipSpaces *> (read <$> many1 (satisfy isDigit))
    named first names = choice [number <$ caseless name | (number, name) <- zip [first ..] names]
    zoneField = fmap (\zone -> mempty {zones = [zone]})

durationField :: Specifier -> ReadP Fields
durationField specifier = case lookup (letter specifier) (zip "wdDhHmMsS" units) of
  Nothing -> pfail
  Just unit -> fractionField (signedP ((\whole part -> unit * fromInteger whole + part) <$> paddedP specifier '-' 2 <*> fraction))
  where
    units = [604800, 86400, 86400, 3600, 3600, 60, 60, 1, 1]
    fraction = if isAlternate specifier then fractionP else pure 0

numberOr :: Num a => a -> Char -> Fields -> a
numberOr usual code = maybe usual fromInteger . lookup code . numbers

has :: Fields -> Char -> Bool
has fields code = code `elem` map fst (numbers fields)

-- | A year of two digits, with no century, falls between 1969 and 2068.
yearOf :: Fields -> Year
yearOf fields = case (latest "YG", latest "Cf", latest "yg") of
  (Just year, _, _) -> year
  (_, Just century, short) -> 100 * century + fromMaybe 70 short
  (_, _, Just short) -> short + if short >= 69 then 1900 else 2000
  _ -> 1970
  where
    latest codes = listToMaybe [number | (code, number) <- numbers fields, code `elem` codes]

instance ParseTime Day where
  build fields
    | has fields 'm' || has fields 'd' = fromGregorianValid year (numberOr 1 'm' fields) (numberOr 1 'd' fields)
    | has fields 'j' = fromOrdinalDateValid year (numberOr 1 'j' fields)
    | has fields 'V' = fromWeekDateValid year (numberOr 1 'V' fields) fromMonday
    | has fields 'U' = fromSundayStartWeekValid year (numberOr 1 'U' fields) (fromMonday `mod` 7)
    | has fields 'W' = fromMondayStartWeekValid year (numberOr 1 'W' fields) fromMonday
    | otherwise = fromGregorianValid year 1 1
    where
      year = yearOf fields
      fromMonday = (numberOr 4 'u' fields - 1) `mod` 7 + 1

instance ParseTime Month where
  build fields = fromYearMonthValid (yearOf fields) (numberOr 1 'm' fields)

instance ParseTime TimeOfDay where
  build fields = do
    written <- if has fields 'I' then within 1 12 (numberOr 12 'I' fields) else within 0 23 (numberOr 0 'H' fields)
    let hour = if has fields 'p' then written `mod` 12 + 12 * numberOr 0 'p' fields else written
    makeTimeOfDayValid hour (numberOr 0 'M' fields) (numberOr 0 'S' fields + sum (take 1 (fractions fields)))

instance ParseTime TimeZone where
  build = Just . fromMaybe (minutesToTimeZone 0) . listToMaybe . zones

instance ParseTime LocalTime where
  build fields = LocalTime <$> build fields <*> build fields

instance ParseTime ZonedTime where
  build fields = do
    zone <- build fields
    let sinceEpoch = MkNominalDiffTime (numberOr 0 's' fields + sum (take 1 (fractions fields)))
    if has fields 's'
      then Just (utcToZonedTime zone (posixSecondsToUTCTime sinceEpoch))
      else (`ZonedTime` zone) <$> build fields

instance ParseTime UTCTime where
  build = fmap zonedTimeToUTC . build

instance ParseTime UniversalTime where
  build = fmap (localTimeToUT1 0) . build

instance ParseTime NominalDiffTime where
  build = Just . MkNominalDiffTime . sum . fractions
  isDuration _ = True

instance ParseTime DiffTime where
  build = Just . MkDiffTime . sum . fractions
  isDuration _ = True
