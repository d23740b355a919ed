-- | One run of a property: what came of it, and the simpler runs to try if it failed.
module Thunkbook.QuickCheck.Trial
  ( Property (..), Trial (..), Outcome (..), Verdict (..), Discarding (..)
  , verdictOnly, falsified, guarded, mapOutcomes
  ) where

import Control.Exception
import Test.QuickCheck.Gen (Gen)
import Thunkbook.QuickCheck.Confidence (Confidence)

newtype Property = MkProperty {unProperty :: Gen (IO Trial)}

data Verdict = Passed | Discarded | Failed
  deriving (Eq)

data Outcome = Outcome
  { verdict :: Verdict
  , cause :: String
  , thrown :: Maybe SomeException
  , -- | The arguments and the notes of @counterexample@, outermost first.
    notes :: [String]
  , outcomeLabels :: [String]
  , outcomeClasses :: [String]
  , outcomeTables :: [(String, String)]
  , -- | The percentage of tests that a class, or a value of a table, should have.
    coverage :: [(Maybe String, String, Double)]
  , -- | Set when testing should go on until the coverage can be judged.
    confidence :: Maybe Confidence
  , expectsFailure :: Bool
  , -- | Nothing in the property is random, so a second test would say no more.
    isExhaustive :: Bool
  , testLimit :: Maybe Int
  , -- | The verdicts to report as they come.
    reported :: [Verdict]
  , onEveryFailure :: IO ()
  , onFinalFailure :: IO ()
  }

data Trial = Trial Outcome [IO Trial]

-- | What @discard@ throws.
data Discarding = Discarding
  deriving (Show)

instance Exception Discarding

verdictOnly :: Verdict -> Outcome
verdictOnly given = Outcome given "" Nothing [] [] [] [] [] Nothing False True Nothing [] (pure ()) (pure ())

falsified :: String -> Outcome
falsified why = (verdictOnly Failed) {cause = why}

-- | An exception in a property is a failure of that property.
guarded :: IO Trial -> IO Trial
guarded action = (evaluate action >>= id >>= evaluate) `catch` recover
  where
    recover problem
      | Just (SomeAsyncException _) <- fromException problem = throwIO problem
      | Just Discarding <- fromException problem = pure (Trial (verdictOnly Discarded) [])
      | otherwise = pure (Trial (falsified (describe (displayException problem))) {thrown = Just problem} [])
    describe text = case lines text of
      [line] -> "Exception: '" ++ line ++ "'"
      several -> unlines ("Exception:" : map ("  " ++) several)

mapOutcomes :: (Outcome -> Outcome) -> IO Trial -> IO Trial
mapOutcomes change action = do
  Trial outcome simpler <- guarded action
  pure (Trial (change outcome) (map (mapOutcomes change) simpler))
