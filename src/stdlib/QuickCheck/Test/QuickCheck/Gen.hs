-- | Generators: functions of a seed and a size.
module Test.QuickCheck.Gen
  ( Gen (..), variant, sized, getSize, resize, scale, generate, sample, sample'
  , choose, chooseAny, chooseInt, chooseInteger, chooseEnum, chooseBoundedIntegral
  , suchThat, suchThatMap, suchThatMaybe, oneof, frequency, elements, growingElements
  , sublistOf, shuffle, listOf, listOf1, vectorOf, infiniteListOf
  ) where

import Control.Monad (ap, filterM, replicateM)
import Control.Monad.Fix (MonadFix (..), fix)
import Data.List (sortOn)
import Data.Maybe (isJust)
import System.Random (Random (..), split)
import Test.QuickCheck.Random

newtype Gen a = MkGen {unGen :: QCGen -> Int -> a}
  deriving (Functor)

instance Applicative Gen where
  pure value = MkGen (\_ _ -> value)
  (<*>) = ap

-- | The two steps get independent seeds, so neither has to run for the other to, and a generator
-- can be endless.
instance Monad Gen where
  earlier >>= later = MkGen $ \seed size ->
    let (first, second) = split seed in unGen (later (unGen earlier first size)) second size

instance MonadFix Gen where
  mfix make = MkGen (\seed size -> fix (\value -> unGen (make value) seed size))

-- | A different stream of seeds for each number: its digits choose a path through the splits.
variant :: Integral n => n -> Gen a -> Gen a
variant number generator = MkGen (unGen generator . follow (toInteger number))
  where
    turn right = (if right then snd else fst) . split
    follow n = digits (abs n) . turn (n < 0)
    digits 0 = turn False
    digits n = digits (n `div` 2) . turn (odd n) . turn True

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

chooseInt :: (Int, Int) -> Gen Int
chooseInt = choose

chooseInteger :: (Integer, Integer) -> Gen Integer
chooseInteger = choose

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
suchThatMap generator convert = suchThat (convert <$> generator) isJust >>= maybe (suchThatMap generator convert) pure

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
sublistOf = filterM (const chooseAny)

shuffle :: [a] -> Gen [a]
shuffle items = map snd . sortOn fst <$> traverse (\item -> (,item) <$> (chooseAny :: Gen Int)) items

vectorOf :: Int -> Gen a -> Gen [a]
vectorOf = replicateM

listOf, listOf1, infiniteListOf :: Gen a -> Gen [a]
listOf = listOfAtLeast 0
listOf1 = listOfAtLeast 1
infiniteListOf = sequence . repeat

listOfAtLeast :: Int -> Gen a -> Gen [a]
listOfAtLeast least generator = sized (\size -> chooseInt (least, max least size) >>= (`vectorOf` generator))
