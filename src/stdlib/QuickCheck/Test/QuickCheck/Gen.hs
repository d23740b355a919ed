-- | Generators: functions of a seed and a size. Every bind splits the seed, so the binds in this
-- package decide which values a seed gives, even those that look needless.
module Test.QuickCheck.Gen
  ( Gen (..), variant, sized, getSize, resize, scale, generate, sample, sample'
  , choose, chooseAny, chooseInt, chooseInteger, chooseEnum, chooseBoundedIntegral
  , chooseInt64, chooseWord64, chooseUpTo, genDouble, genFloat
  , suchThat, suchThatMap, suchThatMaybe, oneof, frequency, elements, growingElements
  , sublistOf, shuffle, listOf, listOf1, vectorOf, infiniteListOf
  ) where

import Control.Monad (ap, filterM, replicateM)
import Control.Monad.Fix (MonadFix (..), fix)
import Data.Int (Int64)
import Data.List (sortOn)
import Data.Maybe (fromJust, isJust)
import Data.Word (Word64)
import System.Random (Random (..), split)
import System.Random.SplitMix (SMGen, bitmaskWithRejection64', nextDouble, nextFloat)
import Test.QuickCheck.Random

newtype Gen a = MkGen {unGen :: QCGen -> Int -> a}
  deriving (Functor)

instance Applicative Gen where
  pure value = MkGen (\_ _ -> value)
  (<*>) = ap
  _ *> kept = kept
  kept <* _ = kept

-- | The two steps get independent seeds, so neither has to run for the other to, and a generator
-- can be endless.
instance Monad Gen where
  earlier >>= later = MkGen $ \seed size ->
    let (first, second) = split seed in unGen (later (unGen earlier first size)) second size
  (>>) = (*>)

instance MonadFix Gen where
  mfix make = MkGen (\seed size -> fix (\value -> unGen (make value) seed size))

-- | A different stream of seeds for each number: its Elias gamma code is a path through the splits.
variant :: Integral n => n -> Gen a -> Gen a
variant number generator = MkGen (\seed -> unGen generator (foldl turn seed path))
  where
    turn seed isRight = (if isRight then snd else fst) (split seed)
    whole = toInteger number
    path = if whole >= 1 then False : gamma whole else True : gamma (1 - whole)
    gamma positive =
      let bits = reverse (map odd (takeWhile (> 0) (iterate (`div` 2) positive)))
       in map (const False) (drop 1 bits) ++ bits

getSize :: Gen Int
getSize = MkGen (\_ size -> size)

sized :: (Int -> Gen a) -> Gen a
sized make = MkGen (\seed size -> unGen (make size) seed size)

resize :: Int -> Gen a -> Gen a
resize size generator
  | size < 0 = error "Test.QuickCheck.resize: negative size"
  | otherwise = MkGen (\seed _ -> unGen generator seed size)

scale :: (Int -> Int) -> Gen a -> Gen a
scale change generator = sized ((`resize` generator) . change)

generate :: Gen a -> IO a
generate generator = (\seed -> unGen generator seed 30) <$> newQCGen

sample' :: Gen a -> IO [a]
sample' generator = generate (traverse (`resize` generator) [0, 2 .. 20])

sample :: Show a => Gen a -> IO ()
sample generator = sample' generator >>= mapM_ print

choose :: Random a => (a, a) -> Gen a
choose range = MkGen (const . fst . randomR range)

chooseAny :: Random a => Gen a
chooseAny = MkGen (const . fst . random)

drawing :: (SMGen -> (a, SMGen)) -> Gen a
drawing draw = MkGen (\(QCGen seed) _ -> fst (draw seed))

genDouble :: Gen Double
genDouble = drawing nextDouble

genFloat :: Gen Float
genFloat = drawing nextFloat

chooseUpTo :: Word64 -> Gen Word64
chooseUpTo = drawing . bitmaskWithRejection64'

chooseWord64 :: (Word64, Word64) -> Gen Word64
chooseWord64 (one, other) = (+ low) <$> chooseUpTo (max one other - low)
  where
    low = min one other

chooseInt64 :: (Int64, Int64) -> Gen Int64
chooseInt64 (one, other) = do
  offset <- chooseUpTo (fromIntegral (max one other - low))
  pure (low + fromIntegral offset)
  where
    low = min one other

chooseInt :: (Int, Int) -> Gen Int
chooseInt (low, high) = fromIntegral <$> chooseInt64 (fromIntegral low, fromIntegral high)

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger range@(low, high)
  | all isInt64 [low, high] = toInteger <$> chooseInt64 (fromInteger low, fromInteger high)
  | otherwise = choose range
  where
    isInt64 number = toInteger (fromInteger number :: Int64) == number

chooseEnum :: Enum a => (a, a) -> Gen a
chooseEnum (low, high) = toEnum <$> chooseInt (fromEnum low, fromEnum high)

chooseBoundedIntegral :: (Bounded a, Integral a) => (a, a) -> Gen a
chooseBoundedIntegral (low, high) = fromInteger <$> chooseInteger (toInteger low, toInteger high)

-- | Tries sizes from the current one to twice that.
suchThatMaybe :: Gen a -> (a -> Bool) -> Gen (Maybe a)
suchThatMaybe generator wanted = sized (\size -> foldr attempt (pure Nothing) [size .. 2 * size])
  where
    attempt size others = do
      value <- resize size generator
      if wanted value then pure (Just value) else others

suchThat :: Gen a -> (a -> Bool) -> Gen a
suchThat generator wanted = suchThatMaybe generator wanted >>= maybe larger pure
  where
    larger = scale (+ 1) (suchThat generator wanted)

suchThatMap :: Gen a -> (a -> Maybe b) -> Gen b
suchThatMap generator convert = fromJust <$> suchThat (convert <$> generator) isJust

elements :: [a] -> Gen a
elements [] = error "QuickCheck.elements used with empty list"
elements choices = (choices !!) <$> chooseInt (0, length choices - 1)

oneof :: [Gen a] -> Gen a
oneof [] = error "QuickCheck.oneof used with empty list"
oneof generators = elements generators >>= id

frequency :: [(Int, Gen a)] -> Gen a
frequency choices
  | null choices = error "QuickCheck.frequency used with empty list"
  | any (< 0) weights = error "QuickCheck.frequency: negative weight"
  | all (== 0) weights = error "QuickCheck.frequency: all weights were zero"
  | otherwise = do
      point <- chooseInt (1, sum weights)
      snd (choices !! length (takeWhile (< point) (scanl1 (+) weights)))
  where
    weights = map fst choices

-- | Chooses from a first part of the list that grows with the logarithm of the size.
growingElements :: [a] -> Gen a
growingElements [] = error "QuickCheck.growingElements used with empty list"
growingElements choices = sized (\size -> elements (take (max 1 (reach size)) choices))
  where
    reach size = (magnitude size + 1) * length choices `div` magnitude 100
    magnitude n = round (log (fromIntegral (max 1 n :: Int) :: Double))

sublistOf :: [a] -> Gen [a]
sublistOf = filterM (const (chooseEnum (False, True)))

shuffle :: [a] -> Gen [a]
shuffle items = do
  ranks <- vectorOf (length items) (chooseInt (minBound, maxBound))
  pure (map snd (sortOn fst (zip ranks items)))

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf = replicateM

listOf, listOf1, infiniteListOf :: Gen a -> Gen [a]
listOf = listOfAtLeast 0
listOf1 = listOfAtLeast 1
infiniteListOf = sequence . repeat

listOfAtLeast :: Int -> Gen a -> Gen [a]
listOfAtLeast least generator = sized (\size -> chooseInt (least, max least size) >>= (`vectorOf` generator))
