import Data.Unique
import Data.List.NonEmpty (NonEmpty(..), (<|))
import qualified Data.List.NonEmpty as N
import Data.Foldable1 (foldMap1, intercalate1)
import Data.Bifoldable
import Data.Bitraversable
import Data.Semigroup
import Control.Monad.Zip
import Control.Monad
import Data.Either (fromRight, lefts)

type Scopes = NonEmpty [(String, Unique)]

declare :: Scopes -> String -> IO Scopes
declare (s :| r) x = (\u -> ((x, u) : s) :| r) <$> newUnique

resolve :: Scopes -> String -> Either String Unique
resolve ss x = maybe (Left x) Right (msum (fmap (lookup x) ss))

main :: IO ()
main = do
  outer <- foldM declare (pure []) ["i", "total"]
  inner <- foldM declare ([] <| outer) ["i", "tmp"]
  print [(x, resolve outer x == resolve inner x) | x <- ["i", "total", "tmp"]]
  print (lefts (resolve outer <$> ["tmp", "i", "j"]))
  let names = N.map (map fst) inner
  print names
  putStrLn (intercalate1 " < " (fmap unwords names))
  print (foldMap1 (\s -> (Min (length s), Last s)) names)
  print (N.scanl (+) 0 [1, 2, 3], N.nonEmpty "", N.group "aab")
  print (mzip (1 :| [2]) names, munzip (Just (1, 'x')))
  print (bifoldMap show id (12, "ab"), biList (1, 2))
  bitraverse print (mapM print) ("left", Just 'r') >>= print
  print (mfilter even (Just 3), mtimesDefault 3 "ab", fromRight 0 (Left "e"))
