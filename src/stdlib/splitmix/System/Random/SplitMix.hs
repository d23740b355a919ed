-- | The splittable generator of Steele, Lea and Flood's "Fast Splittable Pseudorandom Number
-- Generators". Every constant and step here decides which numbers a seed gives.
module System.Random.SplitMix
  ( SMGen, mkSMGen, initSMGen, newSMGen, seedSMGen, seedSMGen', unseedSMGen, splitSMGen
  , nextWord64, nextWord32, nextTwoWord32, nextInt, nextDouble, nextFloat
  , bitmaskWithRejection64, bitmaskWithRejection64'
  ) where

import Data.IORef
import Data.Word
import GHC.Bits
import System.IO.Unsafe (unsafePerformIO)

-- | A counter, and the odd number by which it advances.
data SMGen = SMGen !Word64 !Word64
  deriving (Show, Read)

mkSMGen :: Word64 -> SMGen
mkSMGen seed = SMGen (scramble seed) (strideFrom (seed + 0x9E3779B97F4A7C15))

seedSMGen :: Word64 -> Word64 -> SMGen
seedSMGen counter stride = SMGen counter (stride .|. 1)

seedSMGen' :: (Word64, Word64) -> SMGen
seedSMGen' = uncurry seedSMGen

unseedSMGen :: SMGen -> (Word64, Word64)
unseedSMGen (SMGen counter stride) = (counter, stride)

foreign import prim "randomSeed" worldSeed :: IO Integer

source :: IORef SMGen
source = unsafePerformIO (worldSeed >>= newIORef . mkSMGen . fromInteger)
{-# NOINLINE source #-}

-- | Each call gives a different generator, and all of them follow from the world's seed.
initSMGen, newSMGen :: IO SMGen
initSMGen = newSMGen
newSMGen = atomicModifyIORef' source splitSMGen

splitSMGen :: SMGen -> (SMGen, SMGen)
splitSMGen (SMGen counter stride) = (SMGen second stride, SMGen (scramble first) (strideFrom second))
  where
    first = counter + stride
    second = first + stride

foldDown :: Int -> Word64 -> Word64
foldDown places word = word `xor` (word `shiftR` places)

-- | The finaliser of MurmurHash3.
scramble :: Word64 -> Word64
scramble word = foldDown 33 (0xC4CEB9FE1A85EC53 * foldDown 33 (0xFF51AFD7ED558CCD * foldDown 33 word))

-- | An odd number whose bits change often enough, by Stafford's thirteenth variant of the finaliser.
strideFrom :: Word64 -> Word64
strideFrom word = if popCount (foldDown 1 stride) >= 24 then stride else stride `xor` 0xAAAAAAAAAAAAAAAA
  where
    stride = 1 .|. foldDown 31 (0x94D049BB133111EB * foldDown 27 (0xBF58476D1CE4E5B9 * foldDown 30 word))

nextWord64 :: SMGen -> (Word64, SMGen)
nextWord64 (SMGen counter stride) =
  let !advanced = counter + stride
      !word = scramble advanced
   in (word, SMGen advanced stride)

nextAs :: (Word64 -> a) -> SMGen -> (a, SMGen)
nextAs convert generator = case nextWord64 generator of (word, next) -> (convert word, next)

nextWord32 :: SMGen -> (Word32, SMGen)
nextWord32 = nextAs fromIntegral

nextTwoWord32 :: SMGen -> (Word32, Word32, SMGen)
nextTwoWord32 generator = case nextWord64 generator of
  (word, next) -> (fromIntegral (word `shiftR` 32), fromIntegral word, next)

nextInt :: SMGen -> (Int, SMGen)
nextInt = nextAs fromIntegral

nextDouble :: SMGen -> (Double, SMGen)
nextDouble = nextAs (\word -> fromIntegral (word `shiftR` 11) * 0x1p-53)

nextFloat :: SMGen -> (Float, SMGen)
nextFloat = nextAs (\word -> fromIntegral ((fromIntegral word :: Word32) `shiftR` 8) * 0x1p-24)

-- | From zero up to a limit, which only the primed version includes.
bitmaskWithRejection64, bitmaskWithRejection64' :: Word64 -> SMGen -> (Word64, SMGen)
bitmaskWithRejection64 0 = error "bitmaskWithRejection64 0"
bitmaskWithRejection64 limit = bitmaskWithRejection64' (limit - 1)
bitmaskWithRejection64' limit = draw
  where
    mask = maxBound `shiftR` countLeadingZeros (limit .|. 1)
    draw generator = case nextAs (.&. mask) generator of
      result@(word, next) -> if word <= limit then result else draw next
