-- | Properties, and the ways to combine and annotate them.
module Test.QuickCheck.Property
  ( Property, Testable (..), Discard (..)
  , forAll, forAllShow, forAllBlind, forAllShrink, forAllShrinkShow, forAllShrinkBlind, shrinking
  , (==>), (===), (=/=), (.&.), (.&&.), (.||.), conjoin, disjoin, total
  , ioProperty, idempotentIOProperty, within, noShrinking, mapSize
  , counterexample, printTestCase, whenFail, whenFail', expectFailure, verbose, verboseShrinking
  , once, again, withMaxSuccess, discardAfter, label, collect, classify, tabulate, cover, coverTable
  , checkCoverage, checkCoverageWith, stdConfidence
  ) where

import Control.DeepSeq (NFData, rnf)
import Data.List (intercalate)
import Data.Maybe (fromMaybe)
import System.Timeout (timeout)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Gen
import Thunkbook.QuickCheck.Confidence
import Thunkbook.QuickCheck.Trial

infixr 0 ==>
infixr 1 .&., .&&., .||.
infix 4 ===, =/=

class Testable prop where
  property :: prop -> Property

  -- | Quantifies over one more argument. Functions gather all of theirs, to shrink them together.
  propertyForAllShrinkShow :: Gen a -> (a -> [a]) -> (a -> [String]) -> (a -> prop) -> Property
  propertyForAllShrinkShow generator simplify describe test =
    forAllShrinkBlind generator simplify (\value -> foldr counterexample (property (test value)) (describe value))

data Discard = Discard

concluding :: Outcome -> Property
concluding outcome = MkProperty (pure (pure (Trial outcome [])))

instance Testable Property where
  property = id

instance Testable Bool where
  property holds = if holds then property () else concluding (falsified "Falsified")

instance Testable () where
  property () = concluding (verdictOnly Passed)

instance Testable Discard where
  property _ = again (concluding (verdictOnly Discarded))

instance Testable prop => Testable (Maybe prop) where
  property = maybe (property Discard) property

instance Testable prop => Testable (Gen prop) where
  property generator = forAllBlind generator id

instance (Arbitrary a, Show a, Testable prop) => Testable (a -> prop) where
  property = propertyForAllShrinkShow arbitrary shrink (pure . show)
  propertyForAllShrinkShow generator simplify describe test =
    propertyForAllShrinkShow (liftArbitrary2 generator arbitrary) (liftShrink2 simplify shrink) describeBoth (uncurry test)
    where
      describeBoth (earlier, latest) = describe earlier ++ [show latest]

-- | Builds a property's trial from those of others, which all get the same seed and size.
fromTrials :: ((forall p. Testable p => p -> IO Trial) -> IO Trial) -> Property
fromTrials build = MkProperty $ MkGen $ \seed size ->
  build (\prop -> guarded (unGen (unProperty (property prop)) seed size))

adjust :: Testable prop => (Outcome -> Outcome) -> prop -> Property
adjust change prop = fromTrials (\try -> mapOutcomes change (try prop))

-- | The value is shrunk first, and then whatever the property itself quantifies over.
shrinking :: Testable prop => (a -> [a]) -> a -> (a -> prop) -> Property
shrinking simplify start test = fromTrials $ \try ->
  let at value = do
        Trial outcome inner <- try (test value)
        pure (Trial outcome (map at (simplify value) ++ inner))
   in at start

forAllShrinkBlind :: Testable prop => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrinkBlind generator simplify test =
  again (MkProperty (generator >>= \value -> unProperty (shrinking simplify value test)))

forAllShrinkShow :: Testable prop => Gen a -> (a -> [a]) -> (a -> String) -> (a -> prop) -> Property
forAllShrinkShow generator simplify describe test =
  forAllShrinkBlind generator simplify (\value -> counterexample (describe value) (test value))

forAllShrink :: (Show a, Testable prop) => Gen a -> (a -> [a]) -> (a -> prop) -> Property
forAllShrink generator simplify = forAllShrinkShow generator simplify show

forAll :: (Show a, Testable prop) => Gen a -> (a -> prop) -> Property
forAll generator = forAllShow generator show

forAllShow :: Testable prop => Gen a -> (a -> String) -> (a -> prop) -> Property
forAllShow generator = forAllShrinkShow generator shrinkNothing

forAllBlind :: Testable prop => Gen a -> (a -> prop) -> Property
forAllBlind generator = forAllShrinkBlind generator shrinkNothing

(==>) :: Testable prop => Bool -> prop -> Property
condition ==> prop = if condition then property prop else property Discard

(===), (=/=) :: (Eq a, Show a) => a -> a -> Property
left === right = comparison left right (left == right)
left =/= right = comparison left right (left /= right)

comparison :: (Eq a, Show a) => a -> a -> Bool -> Property
comparison left right = counterexample (unwords [show left, if left == right then "==" else "/=", show right])

total :: NFData a => a -> Property
total = property . rnf

-- | Tests one of the two, chosen at random.
(.&.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
left .&. right = forAllShow arbitrary side (\isLeft -> if isLeft then property left else property right)
  where
    side isLeft = if isLeft then "LHS" else "RHS"

(.&&.), (.||.) :: (Testable prop1, Testable prop2) => prop1 -> prop2 -> Property
left .&&. right = conjoin [property left, property right]
left .||. right = disjoin [property left, property right]

-- | Gives each of some properties a seed of its own.
combining :: Testable prop => (IO Trial -> IO Trial -> IO Trial) -> Verdict -> [prop] -> Property
combining join neutral props = again (MkProperty (traverse (unProperty . adjust id) props >>= pure . joinAll))
  where
    joinAll [] = pure (Trial (verdictOnly neutral) [])
    joinAll trials = foldr1 join trials

conjoin :: Testable prop => [prop] -> Property
conjoin = combining both Passed
  where
    both first second = do
      trial@(Trial outcome _) <- first
      if verdict outcome == Failed then pure trial else mapOutcomes (after outcome) second
    after earlier later =
      later
        { verdict = if verdict later == Passed then verdict earlier else verdict later
        , outcomeLabels = outcomeLabels earlier ++ outcomeLabels later
        , outcomeClasses = outcomeClasses earlier ++ outcomeClasses later
        , outcomeTables = outcomeTables earlier ++ outcomeTables later
        , coverage = coverage earlier ++ coverage later
        }

disjoin :: Testable prop => [prop] -> Property
disjoin = combining either' Failed
  where
    either' first second = do
      trial@(Trial outcome simpler) <- first
      if verdict outcome /= Failed
        then pure trial
        else do
          Trial combined later <- mapOutcomes (besides outcome) second
          pure (Trial combined (map (`either'` second) simpler ++ later))
    besides earlier later
      | verdict later /= Failed = later
      | otherwise =
          later
            { cause = intercalate ", " [cause earlier, cause later]
            , notes = notes earlier ++ "" : notes later ++ [""]
            , onFinalFailure = onFinalFailure earlier >> onFinalFailure later
            }

-- | The action may have effects, so the property that it gives is not shrunk.
ioProperty :: Testable prop => IO prop -> Property
ioProperty = idempotentIOProperty . fmap noShrinking

idempotentIOProperty :: Testable prop => IO prop -> Property
idempotentIOProperty action = fromTrials (\try -> guarded (action >>= try))

noShrinking :: Testable prop => prop -> Property
noShrinking prop = fromTrials (\try -> (\(Trial outcome _) -> Trial outcome []) <$> try prop)

within :: Testable prop => Int -> prop -> Property
within microseconds prop = fromTrials (\try -> limited (try prop))
  where
    late = Trial (falsified ("Timeout of " ++ show microseconds ++ " microseconds exceeded.")) []
    limited action = do
      Trial outcome simpler <- fromMaybe late <$> timeout microseconds action
      pure (Trial outcome (map limited simpler))

mapSize :: Testable prop => (Int -> Int) -> prop -> Property
mapSize change = MkProperty . scale change . unProperty . property

counterexample, printTestCase :: Testable prop => String -> prop -> Property
counterexample note = adjust (\outcome -> outcome {notes = note : notes outcome})
printTestCase = counterexample

whenFail, whenFail' :: Testable prop => IO () -> prop -> Property
whenFail action = adjust (\outcome -> outcome {onFinalFailure = action >> onFinalFailure outcome})
whenFail' action = adjust (\outcome -> outcome {onEveryFailure = action >> onEveryFailure outcome})

expectFailure, verbose, verboseShrinking, once, again :: Testable prop => prop -> Property
expectFailure = adjust (\outcome -> outcome {expectsFailure = True})
verbose = adjust (\outcome -> outcome {reported = [Passed, Discarded, Failed]})
verboseShrinking = adjust (\outcome -> outcome {reported = Failed : reported outcome})
once = adjust (\outcome -> outcome {isExhaustive = True})
again = adjust (\outcome -> outcome {isExhaustive = False})

withMaxSuccess, discardAfter :: Testable prop => Int -> prop -> Property
withMaxSuccess count = adjust (\outcome -> outcome {testLimit = Just count})
discardAfter microseconds prop = fromTrials $ \try ->
  fromMaybe (Trial (verdictOnly Discarded) []) <$> timeout microseconds (try prop)

label :: Testable prop => String -> prop -> Property
label name = adjust (\outcome -> outcome {outcomeLabels = name : outcomeLabels outcome})

collect :: (Show a, Testable prop) => a -> prop -> Property
collect value = label (show value)

classify :: Testable prop => Bool -> String -> prop -> Property
classify applies name = adjust (\outcome -> outcome {outcomeClasses = [name | applies] ++ outcomeClasses outcome})

tabulate :: Testable prop => String -> [String] -> prop -> Property
tabulate table values = adjust (\outcome -> outcome {outcomeTables = map (table,) values ++ outcomeTables outcome})

requiring :: Testable prop => [(Maybe String, String, Double)] -> prop -> Property
requiring wanted = adjust (\outcome -> outcome {coverage = wanted ++ coverage outcome})

cover :: Testable prop => Double -> Bool -> String -> prop -> Property
cover percentage applies name = requiring [(Nothing, name, percentage)] . classify applies name

coverTable :: Testable prop => String -> [(String, Double)] -> prop -> Property
coverTable table wanted = requiring [(Just table, value, percentage) | (value, percentage) <- wanted]

stdConfidence :: Confidence
stdConfidence = Confidence {certainty = 10 ^ (9 :: Int), tolerance = 0.9}

checkCoverage :: Testable prop => prop -> Property
checkCoverage = checkCoverageWith stdConfidence

checkCoverageWith :: Testable prop => Confidence -> prop -> Property
checkCoverageWith wanted = adjust (\outcome -> outcome {confidence = Just wanted})
