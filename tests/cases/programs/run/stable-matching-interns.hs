module Main where

import Control.Monad.State
import Control.Monad.Loops (whileJust_)
import Data.Foldable (traverse_)
import Data.List (elemIndex)
import qualified Data.Map as Map

data S = S { free :: [(String, [String])], held :: Map.Map String (String, [String]), diary :: [String] }

wards :: Map.Map String [String]
wards = Map.fromList
  [("icu", ["bea", "abe", "cal"]), ("ent", ["abe", "cal", "bea"]), ("a&e", ["cal", "bea", "abe"])]

nextApplicant :: State S (Maybe (String, [String]))
nextApplicant = state $ \s -> case free s of
  [] -> (Nothing, s)
  a : as -> (Just a, s { free = as })

apply :: (String, [String]) -> State S ()
apply (who, []) = note (who ++ " is unplaced")
apply (who, w : ws) = gets (Map.lookup w . held) >>= \cur -> case cur of
    Nothing -> hire
    Just old@(rival, _)
      | rank who < rank rival -> hire >> release old
      | otherwise -> release (who, ws)
  where
    rank p = maybe maxBound id (elemIndex p =<< Map.lookup w wards)
    hire = note (w ++ " holds " ++ who) >> modify (\s -> s { held = Map.insert w (who, ws) (held s) })
    release p = note (w ++ " turns down " ++ fst p) >> modify (\s -> s { free = p : free s })

note :: String -> State S ()
note m = modify $ \s -> s { diary = m : diary s }

main :: IO ()
main = do
  let interns = [("abe", ["icu", "ent"]), ("cal", ["ent", "icu", "a&e"]), ("bea", ["icu"]), ("dot", ["a&e", "ent"])]
      end = execState (whileJust_ nextApplicant apply) (S interns mempty [])
  traverse_ putStrLn (reverse (diary end))
  print (fst <$> held end)
