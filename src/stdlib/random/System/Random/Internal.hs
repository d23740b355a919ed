{-# LANGUAGE DefaultSignatures #-}

-- | Generators, and uniform values from them. How many words each instance draws, and what it does
-- with them, decides which numbers a seed gives.
module System.Random.Internal
  ( RandomGen (..), StdGen (..), mkStdGen, theStdGen, StatefulGen (..)
  , StateGenM (..), runStateGen, Uniform (..), UniformRange (..)
  , uniformDouble01M, uniformFloat01M, uniformEnumM, uniformEnumRM, uniformViaFiniteM
  ) where

import Control.DeepSeq
import Control.Monad
import Control.Monad.State.Class (MonadState (state))
import Control.Monad.Trans.State.Strict (State, runState)
import Data.IORef
import Data.Int
import Data.Word
import GHC.Bits
import GHC.Generics
import Numeric.Natural
import System.IO.Unsafe (unsafePerformIO)
import System.Random.SplitMix
import Thunkbook.Random.Finite

-- Pure generators

class RandomGen g where
  next :: g -> (Int, g)
  genWord8 :: g -> (Word8, g)
  genWord16 :: g -> (Word16, g)
  genWord32 :: g -> (Word32, g)
  genWord64 :: g -> (Word64, g)
  genWord32R :: Word32 -> g -> (Word32, g)
  genWord64R :: Word64 -> g -> (Word64, g)
  genRange :: g -> (Int, Int)
  split :: g -> (g, g)

  next generator = runStateGen generator (uniformRM (genRange generator))
  genWord8 generator = runStateGen generator (fmap fromIntegral . uniformWord32)
  genWord16 generator = runStateGen generator (fmap fromIntegral . uniformWord32)
  genWord32 = word32FromNext
  genWord64 generator = runStateGen generator word64FromHalves
  genWord32R limit generator = runStateGen generator (scaledUpTo limit)
  genWord64R limit generator = runStateGen generator (maskedUpTo limit)
  genRange _ = (minBound, maxBound)
  {-# MINIMAL split, (genWord32 | genWord64 | next, genRange) #-}

-- | Takes results of 'next' as digits, until the bias is below one part in a thousand.
word32FromNext :: RandomGen g => g -> (Word32, g)
word32FromNext start = go 1 0 start
  where
    (low, high) = genRange start
    base = toInteger high - toInteger low + 1
    go :: RandomGen g => Integer -> Integer -> g -> (Word32, g)
    go outcomes value generator
      | outcomes >= 1000 * 0x100000000 = (fromInteger value, generator)
      | otherwise = case next generator of
          (digit, later) -> go (outcomes * base) (value * base + toInteger digit - toInteger low) later

newtype StdGen = StdGen {unStdGen :: SMGen}
  deriving (Show, RandomGen)

instance Eq StdGen where
  StdGen left == StdGen right = unseedSMGen left == unseedSMGen right

instance NFData StdGen where
  rnf = rwhnf

instance RandomGen SMGen where
  next = nextInt
  genWord32 = nextWord32
  genWord64 = nextWord64
  split = splitSMGen

mkStdGen :: Int -> StdGen
mkStdGen = StdGen . mkSMGen . fromIntegral

theStdGen :: IORef StdGen
theStdGen = unsafePerformIO (initSMGen >>= newIORef . StdGen)
{-# NOINLINE theStdGen #-}

-- Generators in a monad

class Monad m => StatefulGen g m where
  uniformWord32R :: Word32 -> g -> m Word32
  uniformWord64R :: Word64 -> g -> m Word64
  uniformWord8 :: g -> m Word8
  uniformWord16 :: g -> m Word16
  uniformWord32 :: g -> m Word32
  uniformWord64 :: g -> m Word64

  uniformWord32R = scaledUpTo
  uniformWord64R = maskedUpTo
  uniformWord8 = fmap fromIntegral . uniformWord32
  uniformWord16 = fmap fromIntegral . uniformWord32
  uniformWord32 = fmap fromIntegral . uniformWord64
  uniformWord64 = word64FromHalves
  {-# MINIMAL uniformWord32 | uniformWord64 #-}

word64FromHalves :: StatefulGen g m => g -> m Word64
word64FromHalves generator = liftM2 join64 (uniformWord32 generator) (uniformWord32 generator)
  where
    join64 low high = fromIntegral high `shiftL` 32 .|. fromIntegral low

-- | Stands for the pure generator that is a monad's state.
data StateGenM g = StateGenM

instance (RandomGen g, MonadState g m) => StatefulGen (StateGenM g) m where
  uniformWord32R limit _ = state (genWord32R limit)
  uniformWord64R limit _ = state (genWord64R limit)
  uniformWord8 _ = state genWord8
  uniformWord16 _ = state genWord16
  uniformWord32 _ = state genWord32
  uniformWord64 _ = state genWord64

runStateGen :: RandomGen g => g -> (StateGenM g -> State g a) -> (a, g)
runStateGen generator action = runState (action StateGenM) generator

-- Unbiased numbers up to a limit

-- | Draws as many bits as the limit has, until they do not exceed it.
maskedUpTo :: (FiniteBits a, Num a, Ord a, Uniform a, StatefulGen g m) => a -> g -> m a
maskedUpTo limit generator = draw
  where
    mask = complement zeroBits `shiftR` countLeadingZeros (limit .|. 1)
    draw = uniformM generator >>= \word -> if word .&. mask <= limit then return (word .&. mask) else draw

-- | Lemire's method: the high part of a product, unless its low part falls in the uneven remainder.
-- Takes the number of bits that a draw gives, and the number of outcomes.
scaled :: Monad m => Int -> Integer -> m Integer -> m Integer
scaled bits outcomes draw = do
  (high, low) <- fmap (\word -> (word * outcomes) `quotRem` bit bits) draw
  if low < bit bits `rem` outcomes then scaled bits outcomes draw else return high

scaledUpTo :: StatefulGen g m => Word32 -> g -> m Word32
scaledUpTo limit generator = fromInteger <$> scaled 32 (toInteger limit + 1) (toInteger <$> uniformWord32 generator)

unboundedUpTo :: StatefulGen g m => Integer -> g -> m Integer
unboundedUpTo limit generator
  | limit < bit 64 = toInteger <$> maskedUpTo (fromInteger limit :: Word64) generator
  | otherwise = scaled (64 * size) (limit + 1) (foldM append 0 [1 .. size])
  where
    size = length (takeWhile (> 0) (iterate (`shiftR` 64) (limit + 1)))
    append total _ = (\word -> total `shiftL` 64 + toInteger word) <$> uniformWord64 generator

-- | Adds a drawn offset to the lesser end of a range.
offsetBy :: (Integral a, Integral offset, Functor m) => (offset -> g -> m offset) -> (a, a) -> g -> m a
offsetBy upTo (one, other) generator =
  (\offset -> low + fromIntegral offset) <$> upTo (fromIntegral (max one other - low)) generator
  where
    low = min one other

-- | Draws nothing for a range of one value.
unlessSingle :: (Eq a, Monad m) => ((a, a) -> g -> m a) -> (a, a) -> g -> m a
unlessSingle draw (one, other) generator = if one == other then return one else draw (one, other) generator

uniformDouble01M :: StatefulGen g m => g -> m Double
uniformDouble01M = fmap (\word -> fromIntegral word / 0x1p64) . uniformWord64

uniformFloat01M :: StatefulGen g m => g -> m Float
uniformFloat01M = fmap (\word -> fromIntegral word / 0x1p32) . uniformWord32

interpolated :: (RealFloat a, Monad m) => (g -> m a) -> (a, a) -> g -> m a
interpolated unit (low, high) generator
  | isInfinite low || isInfinite high = return (low + high)
  | otherwise = (\weight -> weight * low + (1 - weight) * high) <$> unit generator

uniformEnumM :: (Enum a, Bounded a, StatefulGen g m) => g -> m a
uniformEnumM = uniformEnumRM (minBound, maxBound)

uniformEnumRM :: (Enum a, StatefulGen g m) => (a, a) -> g -> m a
uniformEnumRM (low, high) = fmap toEnum . uniformRM (fromEnum low, fromEnum high)

-- Uniform values

class Uniform a where
  uniformM :: StatefulGen g m => g -> m a
  default uniformM :: (StatefulGen g m, Generic a, GUniform (Rep a)) => g -> m a
  uniformM = fmap to . genericUniformM

-- | Draws the fields of a product in turn, and a sum by its number.
class GUniform f where
  genericUniformM :: StatefulGen g m => g -> m (f p)

instance GUniform U1 where
  genericUniformM _ = return U1

instance Uniform a => GUniform (K1 i a) where
  genericUniformM = fmap K1 . uniformM

instance GUniform f => GUniform (M1 i c f) where
  genericUniformM = fmap M1 . genericUniformM

instance (GUniform f, GUniform h) => GUniform (f :*: h) where
  genericUniformM generator = liftM2 (:*:) (genericUniformM generator) (genericUniformM generator)

instance (GFinite f, GFinite h) => GUniform (f :+: h) where
  genericUniformM = byNumber

byNumber :: forall f g m p. (GFinite f, StatefulGen g m) => g -> m (f p)
byNumber = fmap toGFinite . unboundedUpTo (genericCardinality @f - 1)

uniformViaFiniteM :: (StatefulGen g m, Generic a, GFinite (Rep a)) => g -> m a
uniformViaFiniteM = fmap to . byNumber

class UniformRange a where
  uniformRM :: StatefulGen g m => (a, a) -> g -> m a

instance Uniform Word8 where
  uniformM = uniformWord8

instance UniformRange Word8 where
  uniformRM = offsetBy scaledUpTo

instance Uniform Word16 where
  uniformM = uniformWord16

instance UniformRange Word16 where
  uniformRM = offsetBy scaledUpTo

instance Uniform Word32 where
  uniformM = uniformWord32

instance UniformRange Word32 where
  uniformRM = offsetBy scaledUpTo

instance Uniform Word64 where
  uniformM = uniformWord64

instance UniformRange Word64 where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word64))

instance Uniform Word where
  uniformM = fmap fromIntegral . uniformWord64

instance UniformRange Word where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word64))

instance Uniform Int8 where
  uniformM = fmap fromIntegral . uniformWord8

instance UniformRange Int8 where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word8))

instance Uniform Int16 where
  uniformM = fmap fromIntegral . uniformWord16

instance UniformRange Int16 where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word16))

instance Uniform Int32 where
  uniformM = fmap fromIntegral . uniformWord32

instance UniformRange Int32 where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word32))

instance Uniform Int64 where
  uniformM = fmap fromIntegral . uniformWord64

instance UniformRange Int64 where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word64))

instance Uniform Int where
  uniformM = fmap fromIntegral . uniformWord64

instance UniformRange Int where
  uniformRM = unlessSingle (offsetBy (maskedUpTo @Word64))

instance UniformRange Integer where
  uniformRM = unlessSingle (offsetBy unboundedUpTo)

instance UniformRange Natural where
  uniformRM = unlessSingle (offsetBy unboundedUpTo)

instance Uniform Char where
  uniformM = uniformRM (minBound, maxBound)

instance UniformRange Char where
  uniformRM (low, high) = fmap toEnum . offsetBy scaledUpTo (fromEnum low, fromEnum high)

instance Uniform Bool where
  uniformM = fmap odd . uniformWord8

instance UniformRange Bool where
  uniformRM = unlessSingle (const uniformM)

instance Uniform () where
  uniformM _ = return ()

instance UniformRange () where
  uniformRM _ _ = return ()

instance UniformRange Double where
  uniformRM = unlessSingle (interpolated uniformDouble01M)

instance UniformRange Float where
  uniformRM = unlessSingle (interpolated uniformFloat01M)

instance (Uniform a, Uniform b) => Uniform (a, b) where
  uniformM generator = liftM2 (,) (uniformM generator) (uniformM generator)

instance (Uniform a, Uniform b, Uniform c) => Uniform (a, b, c) where
  uniformM = fmap (\((a, b), c) -> (a, b, c)) . uniformM

instance (Uniform a, Uniform b, Uniform c, Uniform d) => Uniform (a, b, c, d) where
  uniformM = fmap (\((a, b), (c, d)) -> (a, b, c, d)) . uniformM

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e) => Uniform (a, b, c, d, e) where
  uniformM = fmap (\(a, (b, c, d, e)) -> (a, b, c, d, e)) . uniformM

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f) => Uniform (a, b, c, d, e, f) where
  uniformM = fmap (\(a, (b, c, d, e, f)) -> (a, b, c, d, e, f)) . uniformM

instance (Uniform a, Uniform b, Uniform c, Uniform d, Uniform e, Uniform f, Uniform g) => Uniform (a, b, c, d, e, f, g) where
  uniformM = fmap (\(a, (b, c, d, e, f, g)) -> (a, b, c, d, e, f, g)) . uniformM
