-- | Universal time, lengths of time, and the clock.
module Data.Time.Clock
  ( UniversalTime (..), UTCTime (..), addUTCTime, diffUTCTime, getCurrentTime, getTime_resolution
  , DiffTime, secondsToDiffTime, picosecondsToDiffTime, diffTimeToPicoseconds
  , NominalDiffTime, secondsToNominalDiffTime, nominalDiffTimeToSeconds, nominalDay
  ) where

import Thunkbook.Time.Durations
import Thunkbook.Time.Instants
