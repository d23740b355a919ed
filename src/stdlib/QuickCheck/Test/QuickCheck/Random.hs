-- | The seed of a generator.
module Test.QuickCheck.Random (QCGen (..), newQCGen, mkQCGen, wrapQCGen) where

import Data.Bifunctor (bimap, first)
import System.Random (RandomGen (..))
import System.Random.SplitMix

newtype QCGen = QCGen SMGen

instance Show QCGen where
  showsPrec precedence (QCGen seed) = showsPrec precedence seed

instance Read QCGen where
  readsPrec precedence = map (first QCGen) . readsPrec precedence

instance RandomGen QCGen where
  split (QCGen seed) = bimap QCGen QCGen (splitSMGen seed)
  genWord32 = wrapQCGen nextWord32
  genWord64 = wrapQCGen nextWord64

wrapQCGen :: (SMGen -> (a, SMGen)) -> QCGen -> (a, QCGen)
wrapQCGen draw (QCGen seed) = QCGen <$> draw seed

newQCGen :: IO QCGen
newQCGen = QCGen <$> newSMGen

mkQCGen :: Int -> QCGen
mkQCGen = QCGen . mkSMGen . fromIntegral
