{-# LANGUAGE DerivingStrategies #-}

-- | Lengths of time, to the picosecond.
module Thunkbook.Time.Durations where

import Control.DeepSeq (NFData (..))
import Data.Fixed (Fixed (..), Pico)
import Text.ParserCombinators.ReadP (ReadP, char)
import Thunkbook.Time.Digits

newtype DiffTime = MkDiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

-- | A length of time that ignores leap seconds.
newtype NominalDiffTime = MkNominalDiffTime Pico
  deriving newtype (Eq, Ord, Enum, Num, Real, Fractional, RealFrac)

instance Show DiffTime where
  show (MkDiffTime seconds) = showSeconds 1 seconds ++ "s"

instance Show NominalDiffTime where
  show (MkNominalDiffTime seconds) = showSeconds 1 seconds ++ "s"

instance Read DiffTime where
  readsPrec = reading (MkDiffTime <$> durationP)

instance Read NominalDiffTime where
  readsPrec = reading (MkNominalDiffTime <$> durationP)

instance NFData DiffTime where
  rnf duration = duration `seq` ()

instance NFData NominalDiffTime where
  rnf duration = duration `seq` ()

durationP :: ReadP Pico
durationP = signedP ((+) <$> naturalP <*> fractionP) <* char 's'

secondsToDiffTime, picosecondsToDiffTime :: Integer -> DiffTime
secondsToDiffTime = fromInteger
picosecondsToDiffTime = MkDiffTime . MkFixed

diffTimeToPicoseconds :: DiffTime -> Integer
diffTimeToPicoseconds (MkDiffTime (MkFixed picoseconds)) = picoseconds

secondsToNominalDiffTime :: Pico -> NominalDiffTime
secondsToNominalDiffTime = MkNominalDiffTime

nominalDiffTimeToSeconds :: NominalDiffTime -> Pico
nominalDiffTimeToSeconds (MkNominalDiffTime seconds) = seconds

nominalDay :: NominalDiffTime
nominalDay = 86400
