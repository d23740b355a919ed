-- | Writing and reading times with formats such as @%Y-%m-%d@.
module Data.Time.Format
  ( FormatTime, formatTime
  , ParseTime, parseTimeM, parseTimeMultipleM, parseTimeOrError, readSTime, readPTime
  , TimeLocale (..), defaultTimeLocale, iso8601DateFormat, rfc822DateFormat
  ) where

import Thunkbook.Time.Formatting
import Thunkbook.Time.Locale
import Thunkbook.Time.Parsing
