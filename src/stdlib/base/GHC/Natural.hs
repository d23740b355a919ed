-- | Natural numbers, with conversions and modular powers.
module GHC.Natural
  ( Natural, minusNaturalMaybe, naturalToInteger, naturalFromInteger, naturalToWord, wordToNatural
  , powModNatural
  ) where

import GHC.Num (Natural)

minusNaturalMaybe :: Natural -> Natural -> Maybe Natural
minusNaturalMaybe x y = if x >= y then Just (x - y) else Nothing

naturalToInteger :: Natural -> Integer
naturalToInteger = toInteger

naturalFromInteger :: Integer -> Natural
naturalFromInteger = fromInteger

naturalToWord :: Natural -> Word
naturalToWord = fromIntegral

wordToNatural :: Word -> Natural
wordToNatural = fromIntegral

powModNatural :: Natural -> Natural -> Natural -> Natural
powModNatural base power modulus
  | power == 0 = 1 `mod` modulus
  | even power = half
  | otherwise = base * half `mod` modulus
  where
    half = powModNatural (base * base `mod` modulus) (power `div` 2) modulus
