import Data.Functor.Contravariant
import Data.List (sortBy, nubBy)
import Data.Monoid
import Data.Semigroup (Arg(..), Max(..), Min(..), sconcat)
import Data.List.NonEmpty (fromList)
import Data.Char (toLower)
import Data.Coerce
import Data.Version

data Pkg = Pkg { name :: String, version :: Version, stars :: Int }

instance Show Pkg where show p = name p ++ "-" ++ showVersion (version p)

pkgs = [ Pkg "Zip" (makeVersion [1, 10]) 40, Pkg "zip" (makeVersion [1, 9, 2]) 40
       , Pkg "acme" (makeVersion [0, 1]) 2, Pkg "Lens" (makeVersion [5]) 900 ]

by :: Ord b => (a -> b) -> Comparison a
by = (>$< defaultComparison)

desc :: Comparison a -> Comparison a
desc (Comparison f) = Comparison (flip f)

main :: IO ()
main = do
  print $ sortBy (getComparison (desc (by stars) <> by version)) pkgs
  print $ nubBy (getEquivalence (contramap (map toLower . name) defaultEquivalence)) pkgs
  let stable = contramap (versionBranch . version) (Predicate ((> 0) . head)) <> (stars >$< Predicate (< 100))
  print $ filter (getPredicate stable) pkgs
  print . sconcat . fromList $ [(Min (Arg (stars p) p), Max (Arg (name p) p)) | p <- pkgs]
  print $ foldMap (\p -> (Sum (stars p), Any (stars p > 500), First (Just p), Dual [name p])) pkgs
  print $ appEndo (foldMap (Endo . shows) pkgs) "."
  print (coerce (mconcat (coerce (map stars pkgs) :: [Product Int])) :: Int)
  print (Ap (Just "a") <> Ap (Just "b"), Alt Nothing <> Alt (Just 1), version (head pkgs))
