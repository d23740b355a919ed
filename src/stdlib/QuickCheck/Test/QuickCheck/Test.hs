-- | Running a property: many tests of growing size, and then the shrinking of a failure.
module Test.QuickCheck.Test
  ( Args (..), Result (..), stdArgs, isSuccess
  , quickCheck, quickCheckWith, quickCheckResult, quickCheckWithResult
  , verboseCheck, verboseCheckWith, verboseCheckResult, verboseCheckWithResult
  ) where

import Control.Exception (SomeException)
import Control.Monad (void, when)
import Data.Bits (popCount)
import Data.List (intercalate)
import Data.Map (Map)
import Data.Maybe (fromMaybe)
import Data.Set (Set)
import qualified Data.Set as Set
import System.Random (split)
import Test.QuickCheck.Gen
import Test.QuickCheck.Property
import Test.QuickCheck.Random
import Thunkbook.QuickCheck.Confidence
import Thunkbook.QuickCheck.Tally
import Thunkbook.QuickCheck.Trial

data Args = Args
  { replay :: Maybe (QCGen, Int)
  , maxSuccess :: Int
  , maxDiscardRatio :: Int
  , maxSize :: Int
  , chatty :: Bool
  , maxShrinks :: Int
  }
  deriving (Show, Read)

stdArgs :: Args
stdArgs = Args Nothing 100 10 100 True maxBound

type AnException = SomeException

data Result
  = Success
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String
      }
  | GaveUp
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String
      }
  | Failure
      { numTests :: Int, numDiscarded :: Int, numShrinks :: Int, numShrinkTries :: Int, numShrinkFinal :: Int
      , usedSeed :: QCGen, usedSize :: Int, reason :: String, theException :: Maybe AnException
      , output :: String, failingTestCase :: [String], failingLabels :: [String], failingClasses :: Set String
      }
  | NoExpectedFailure
      { numTests :: Int, numDiscarded :: Int, labels :: Map [String] Int, classes :: Map String Int
      , tables :: Map String (Map String Int), output :: String
      }
  deriving (Show)

isSuccess :: Result -> Bool
isSuccess Success {} = True
isSuccess _ = False

quickCheck, verboseCheck :: Testable prop => prop -> IO ()
quickCheck = quickCheckWith stdArgs
verboseCheck = verboseCheckWith stdArgs

quickCheckWith, verboseCheckWith :: Testable prop => Args -> prop -> IO ()
quickCheckWith args = void . quickCheckWithResult args
verboseCheckWith args = void . verboseCheckWithResult args

quickCheckResult, verboseCheckResult :: Testable prop => prop -> IO Result
quickCheckResult = quickCheckWithResult stdArgs
verboseCheckResult = verboseCheckWithResult stdArgs

verboseCheckWithResult :: Testable prop => Args -> prop -> IO Result
verboseCheckWithResult args = quickCheckWithResult args . verbose

say :: Args -> String -> IO ()
say args = when (chatty args) . putStr

-- | Runs one trial, and tells whoever asked to hear of it.
attempt :: Args -> IO Trial -> IO Trial
attempt args action = do
  trial@(Trial outcome _) <- guarded action
  let heading = case verdict outcome of
        Passed -> "Passed:"
        Failed -> "Failed:"
        Discarded -> "Skipped (precondition false):"
  when (verdict outcome `elem` reported outcome) (say args (unlines (heading : notes outcome ++ [""])))
  when (verdict outcome == Failed) (onEveryFailure outcome)
  pure trial

-- | Sizes climb to the maximum over the run, and a stretch of discards pushes them up too.
sizeFor :: Args -> Int -> Int -> Int
sizeFor args done discardsInARow = case replay args of
  Just (_, size) | done == 0 && discardsInARow == 0 -> size
  _ -> min top (climb + discardsInARow `div` 10)
  where
    top = max 1 (maxSize args)
    (climbs, step) = done `divMod` top
    (wholeClimbs, leftOver) = maxSuccess args `divMod` top
    climb = if climbs == wholeClimbs && step < leftOver then step * top `div` leftOver else step

-- | Coverage is judged at the tests numbered 100, 200, 400 and so on, from those before.
coverageEvidence :: Confidence -> Tally -> Evidence
coverageEvidence wanted tally = case (passed tally + 1) `divMod` 100 of
  (hundreds, 0) | popCount hundreds == 1 -> weighCoverage wanted tally
  _ -> Undecided

quickCheckWithResult :: Testable prop => Args -> prop -> IO Result
quickCheckWithResult args prop = maybe newQCGen (pure . fst) (replay args) >>= test (maxSuccess args) 0 emptyTally
  where
    test limit discardsInARow tally seed = do
      let (now, later) = split seed
          size = sizeFor args (passed tally) discardsInARow
      trial@(Trial outcome _) <- attempt args (unGen (unProperty (property prop)) now size)
      let wanted = fromMaybe limit (testLimit outcome)
          skipped = tally {discarded = discarded tally + 1}
          counting = countPassed outcome tally
          evidence = (`coverageEvidence` tally) <$> confidence outcome
          uncovered = outcome {cause = "Insufficient coverage", notes = tallyLines (confidence outcome) tally}
      case verdict outcome of
        Failed -> minimise args trial >>= reportFailure args tally seed size
        Discarded
          | isExhaustive outcome || discarded skipped >= maxDiscardRatio args * max wanted (passed tally) ->
              reportGivingUp args skipped
          | otherwise -> test wanted (discardsInARow + 1) skipped later
        Passed
          | evidence == Just TooRare -> reportFailure args tally seed size (Minimal uncovered 0 0 0)
          | isExhaustive outcome || maybe (passed counting >= wanted) (== CommonEnough) evidence ->
              reportSuccess args outcome counting
          | otherwise -> test wanted 0 counting later

type Summary = Int -> Int -> Map [String] Int -> Map String Int -> Map String (Map String Int) -> String -> Result

summarise :: Args -> Summary -> Tally -> String -> IO Result
summarise args make tally text =
  make (passed tally) (discarded tally) (labelCounts tally) (classCounts tally) (tableCounts tally) text <$ say args text

reportSuccess :: Args -> Outcome -> Tally -> IO Result
reportSuccess args outcome tally
  | expectsFailure outcome = saying NoExpectedFailure ("*** Failed! Passed " ++ tests ++ " (expected failure)")
  | otherwise = saying Success ("+++ OK, passed " ++ tests)
  where
    saying make text = summarise args make tally (text ++ describeTally (confidence outcome) tally)
    tests = counted (passed tally) "test" ++ concat ["; " ++ show (discarded tally) ++ " discarded" | discarded tally > 0]

reportGivingUp :: Args -> Tally -> IO Result
reportGivingUp args tally = summarise args GaveUp tally (opening ++ describeTally Nothing tally)
  where
    opening = "*** Gave up! Passed only " ++ counted (passed tally) "test" ++ "; " ++ show (discarded tally) ++ " discarded tests"

-- | The simplest failure found: its outcome, the steps to it, the misses on the way and those after.
data Minimal = Minimal Outcome Int Int Int

minimise :: Args -> Trial -> IO Minimal
minimise args (Trial first candidates) = search (Minimal first 0 0 0) candidates
  where
    search best@(Minimal outcome steps misses recent) (candidate : others)
      | steps + misses + recent < maxShrinks args = do
          Trial next simpler <- attempt args candidate
          if verdict next == Failed
            then search (Minimal next (steps + 1) (misses + recent) 0) simpler
            else search (Minimal outcome steps misses (recent + 1)) others
      | otherwise = pure best
    search best [] = pure best

reportFailure :: Args -> Tally -> QCGen -> Int -> Minimal -> IO Result
reportFailure args tally seed size (Minimal outcome steps misses recent) = do
  say args heading
  onFinalFailure outcome
  say args details
  pure $
    if expectsFailure outcome
      then Success tests (discarded tally) (labelCounts tally) (classCounts tally) (tableCounts tally) text
      else
        Failure tests (discarded tally) steps misses recent seed size (cause outcome) (thrown outcome) text
          (notes outcome) (outcomeLabels outcome) (Set.fromList (outcomeClasses outcome))
  where
    tests = passed tally + 1
    effort = "(after " ++ intercalate " and " (counted tests "test" : [counted steps "shrink" | steps > 0]) ++ "):\n"
    opening = if expectsFailure outcome then "+++ OK, failed as expected. " else "*** Failed! "
    heading
      | '\n' `elem` cause outcome = opening ++ effort ++ cause outcome
      | otherwise = opening ++ cause outcome ++ " " ++ effort
    details = unlines (notes outcome)
    text = heading ++ details
