-- | Judging from a sample whether a class of tests is as common as it should be.
module Thunkbook.QuickCheck.Confidence (Confidence (..), Evidence (..), weigh) where

-- | A judgement may be wrong once in @certainty@ runs, and a share may pass if it is only
-- @tolerance@ times the one that was asked for.
data Confidence = Confidence {certainty :: Integer, tolerance :: Double}
  deriving (Show)

data Evidence = TooRare | Undecided | CommonEnough
  deriving (Eq, Ord)

-- | Compares the share wanted with Wilson's score interval for so many hits in so many tests.
weigh :: Confidence -> Int -> Int -> Double -> Evidence
weigh (Confidence odds slack) tests hits wanted
  | centre - margin >= slack * wanted = CommonEnough
  | centre + margin < wanted = TooRare
  | otherwise = Undecided
  where
    n = fromIntegral tests
    share = fromIntegral hits / n
    z = deviations (0.5 / fromInteger odds)
    centre = (share + z * z / (2 * n)) / (1 + z * z / n)
    margin = z * sqrt (share * (1 - share) / n + z * z / (4 * n * n)) / (1 + z * z / n)

-- | Where the normal distribution's upper tail has this area (Abramowitz and Stegun, 26.2.23).
deviations :: Double -> Double
deviations area = t - polynomial [2.515517, 0.802853, 0.010328] / polynomial [1, 1.432788, 0.189269, 0.001308]
  where
    t = sqrt (-2 * log area)
    polynomial = foldr (\coefficient higher -> coefficient + t * higher) 0
