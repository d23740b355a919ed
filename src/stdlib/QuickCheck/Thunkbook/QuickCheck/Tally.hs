-- | What the tests of a property have covered so far, and the report of it.
module Thunkbook.QuickCheck.Tally (Tally (..), emptyTally, countPassed, describeTally, counted) where

import Data.List (intercalate, nub, sortOn, transpose)
import Data.Map.Strict (Map)
import qualified Data.Map.Strict as Map
import Data.Ord (Down (..))
import Numeric (showFFloat)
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

-- | What follows "passed 100 tests".
describeTally :: Tally -> String
describeTally tally = case short of
  [] -> ".\n" ++ concatMap paragraph long
  [[only]] -> " (" ++ dropWhile (== ' ') only ++ ").\n" ++ concatMap paragraph long
  _ -> ":\n" ++ intercalate "\n" (map unlines short) ++ concatMap paragraph long
  where
    paragraph = ('\n' :) . unlines
    tests = passed tally
    columns = transpose [map (,count) names | (names, count) <- Map.toList (labelCounts tally)]
    short = filter (not . null) (map (rows tests) (classCounts tally : map (Map.fromListWith (+)) columns))
    long = map table (Map.toList (tableCounts tally)) ++ [shortfalls | not (null shortfalls)]
    table (name, counts) = (name ++ " (" ++ show (sum counts) ++ " in total):") : rows (sum counts) counts
    shortfalls =
      [ opening ++ percentage whole share ++ " " ++ name ++ ", but expected " ++ percentage whole wanted
      | ((owner, name), wanted) <- Map.toList (required tally)
      , let counts = maybe (classCounts tally) (\key -> Map.findWithDefault Map.empty key (tableCounts tally)) owner
            whole = maybe tests (const (sum counts)) owner
            share = shareOf (max 1 whole) (Map.findWithDefault 0 name counts)
            opening = maybe "Only " (\key -> "Table '" ++ key ++ "' had only ") owner
      , share < wanted
      ]
