-- | Locales, and the syntax of formats, which writing and reading share.
module Thunkbook.Time.Locale where

import Data.Char (isDigit)
import Thunkbook.Time.TimeOfDay

data TimeLocale = TimeLocale
  { wDays :: [(String, String)]
  , months :: [(String, String)]
  , amPm :: (String, String)
  , dateTimeFmt :: String
  , dateFmt :: String
  , timeFmt :: String
  , time12Fmt :: String
  , knownTimeZones :: [TimeZone]
  }
  deriving (Eq, Ord, Show)

defaultTimeLocale :: TimeLocale
defaultTimeLocale =
  TimeLocale
    { wDays = abbreviated "Sunday Monday Tuesday Wednesday Thursday Friday Saturday"
    , months = abbreviated "January February March April May June July August September October November December"
    , amPm = ("AM", "PM")
    , dateTimeFmt = "%a %b %e %H:%M:%S %Z %Y"
    , dateFmt = "%m/%d/%y"
    , timeFmt = "%H:%M:%S"
    , time12Fmt = "%I:%M:%S %p"
    , knownTimeZones = americanZones
    }
  where
    abbreviated = map (\name -> (name, take 3 name)) . words

iso8601DateFormat :: Maybe String -> String
iso8601DateFormat time = "%Y-%m-%d" ++ maybe "" ('T' :) time

rfc822DateFormat :: String
rfc822DateFormat = "%a, %_d %b %Y %H:%M:%S %Z"

data Item = Literal Char | Field Specifier

-- | What follows a percent sign.
data Specifier = Specifier {modifier :: Maybe Char, width :: Maybe Int, isAlternate :: Bool, letter :: Char}

items :: String -> [Item]
items [] = []
items ('%' : afterSign)
  | (modifiers, afterModifier) <- optionalOf "-_0^#" afterSign
  , (digits, afterWidth) <- span isDigit afterModifier
  , (alternate, code : rest) <- optionalOf "E" afterWidth =
      Field (Specifier modifiers (if null digits then Nothing else Just (read digits)) (alternate /= Nothing) code) : items rest
  where
    optionalOf wanted (next : rest) | next `elem` wanted = (Just next, rest)
    optionalOf _ text = (Nothing, text)
items (next : rest) = Literal next : items rest

-- | The format that a letter is short for, if any.
expansion :: TimeLocale -> Char -> Maybe String
expansion locale code =
  lookup code $
    [('c', dateTimeFmt locale), ('x', dateFmt locale), ('X', timeFmt locale), ('r', time12Fmt locale)]
      ++ [('D', "%m/%d/%y"), ('F', "%Y-%m-%d"), ('R', "%H:%M"), ('T', "%H:%M:%S")]

-- | The character that a letter stands for, if any.
escape :: Char -> Maybe Char
escape code = lookup code [('%', '%'), ('t', '\t'), ('n', '\n')]
