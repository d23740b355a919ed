-- | What the tests of a property have covered so far, and the report of it.
module Thunkbook.QuickCheck.Tally
  ( Tally (..), emptyTally, countPassed, weighCoverage, describeTally, tallyLines, counted
  ) where

import Data.List (intercalate, nub, sortOn, transpose)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))
import Numeric (showFFloat)
import Thunkbook.QuickCheck.Confidence
import Thunkbook.QuickCheck.Trial

data Tally = Tally
  { passed :: !Int
  , discarded :: !Int
  , labelCounts :: !(Map [String] Int)
  , classCounts :: !(Map String Int)
  , tableCounts :: !(Map String (Map String Int))
  , required :: !(Map (Maybe String, String) Double)
  }

emptyTally :: Tally
emptyTally = Tally 0 0 Map.empty Map.empty Map.empty Map.empty

occurrences :: Ord a => [a] -> Map a Int
occurrences = Map.fromListWith (+) . map (,1)

countPassed :: Outcome -> Tally -> Tally
countPassed outcome tally =
  tally
    { passed = passed tally + 1
    , labelCounts = Map.insertWith (+) (outcomeLabels outcome) 1 (labelCounts tally)
    , classCounts = Map.unionWith (+) (occurrences (nub (outcomeClasses outcome))) (classCounts tally)
    , tableCounts = foldr addEntry (tableCounts tally) (outcomeTables outcome)
    , required = Map.unionWith max wanted (required tally)
    }
  where
    addEntry (table, value) = Map.insertWith (Map.unionWith (+)) table (occurrences [value])
    wanted = Map.fromListWith max [((table, name), share) | (table, name, share) <- coverage outcome]

counted :: Int -> String -> String
counted count noun = show count ++ " " ++ noun ++ ['s' | count /= 1]

-- | With as many decimals as it takes to tell one test from the next.
percentage :: Int -> Double -> String
percentage whole share = showFFloat (Just decimals) share "" `withoutPoint` decimals ++ "%"
  where
    decimals = length (takeWhile (< whole) (iterate (* 10) 100))
    withoutPoint text 0 = takeWhile (/= '.') text
    withoutPoint text _ = text

shareOf :: Int -> Int -> Double
shareOf whole part = 100 * fromIntegral part / fromIntegral whole

-- | The most frequent first.
rows :: Int -> Map String Int -> [String]
rows whole counts =
  [padded (percentage whole (shareOf whole count)) ++ " " ++ name | (name, count) <- sortOn (Down . snd) (Map.toList counts)]
  where
    padded text = [' ' | length (takeWhile (`notElem` ".%") text) < 2] ++ text

-- | A class, or a value of a table, and the percentage of tests that it should have.
data Requirement = Requirement {owner :: Maybe String, subject :: String, hits :: Int, outOf :: Int, target :: Double}

requirements :: Tally -> [Requirement]
requirements tally =
  [ Requirement table name (Map.findWithDefault 0 name counts) (maybe (passed tally) (const (sum counts)) table) wanted
  | ((table, name), wanted) <- Map.toList (required tally)
  , let counts = maybe (classCounts tally) (\key -> Map.findWithDefault Map.empty key (tableCounts tally)) table
  ]

weighRequirement :: Confidence -> Requirement -> Evidence
weighRequirement wanted need = weigh wanted (outOf need) (hits need) (target need / 100)

-- | The evidence for the requirement that is furthest from being met.
weighCoverage :: Confidence -> Tally -> Evidence
weighCoverage wanted = minimum . (CommonEnough :) . map (weighRequirement wanted) . requirements

-- | Paragraphs of classes and labels, and paragraphs of tables and unmet requirements.
paragraphs :: Maybe Confidence -> Tally -> ([[String]], [[String]])
paragraphs judging tally = (short, map table (Map.toList (tableCounts tally)) ++ [shortfalls | not (null shortfalls)])
  where
    columns = transpose [map (,count) names | (names, count) <- Map.toList (labelCounts tally)]
    short = filter (not . null) (map (rows (passed tally)) (classCounts tally : map (Map.fromListWith (+)) columns))
    table (name, counts) = (name ++ " (" ++ show (sum counts) ++ " in total):") : rows (sum counts) counts
    shortfalls = map shortfall (filter isUnmet (requirements tally))
    share need = shareOf (max 1 (outOf need)) (hits need)
    isUnmet need = maybe (share need < target need) (\wanted -> weighRequirement wanted need == TooRare) judging
    shortfall need =
      maybe "Only " (\key -> "Table '" ++ key ++ "' had only ") (owner need)
        ++ unwords [percentage (outOf need) (share need), subject need ++ ", but expected", percentage (outOf need) (target need)]

tallyLines :: Maybe Confidence -> Tally -> [String]
tallyLines judging = intercalate [""] . uncurry (++) . paragraphs judging

-- | What follows "passed 100 tests".
describeTally :: Maybe Confidence -> Tally -> String
describeTally judging tally = case paragraphs judging tally of
  ([], long) -> ".\n" ++ concatMap paragraph long
  ([[only]], long) -> " (" ++ dropWhile (== ' ') only ++ ").\n" ++ concatMap paragraph long
  _ -> ":\n" ++ unlines (tallyLines judging tally)
  where
    paragraph = ('\n' :) . unlines
