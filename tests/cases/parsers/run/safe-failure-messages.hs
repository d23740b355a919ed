import Control.Exception
import Safe
import Safe.Exact
import qualified Safe.Foldable as F

attempt :: Show a => a -> IO ()
attempt value = (evaluate (length (show value)) >> print value) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  let none = [] :: [Int]
  mapM_ attempt [at [1, 2] 5, at [1] (-1), atNote "n" [1] 3, headNote "n" none, fromJustNote "n" Nothing, abort "x"]
  mapM_ attempt [lookupJust 'a' [], readNote "n" "1 2 3 4 5 6 7 8 9", readNote "n" "1 2 3 4 5 6 7 8", F.minimumNote "n" none]
  mapM_ attempt [takeExact 3 [1], take 1 (takeExact 3 [1]), dropExactNote "n" 3 [1], zipWithExact (+) [1] none]
  print (toEnumMay 2 :: Maybe Bool, succSafe GT, splitAtExactMay 1 "ab", zip3ExactMay "a" "b" "cd", maximumBound 0 none)
