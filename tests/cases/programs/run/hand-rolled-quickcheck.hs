import System.Random
import Control.Monad
import Data.List (sort, nub, find)
import Data.Maybe (listToMaybe)

newtype Gen a = Gen { runGen :: Int -> StdGen -> a } deriving Functor
instance Applicative Gen where { pure x = Gen (\_ _ -> x); (<*>) = ap }
instance Monad Gen where
  Gen m >>= k = Gen $ \n g -> let (a, b) = split g in runGen (k (m n a)) n b

class Show a => Arbitrary a where
  arbitrary :: Gen a
  shrink :: a -> [a]
  shrink _ = []

instance Arbitrary Int where
  arbitrary = Gen $ \n -> fst . randomR (-n, n)
  shrink n = nub [m | m <- [0, n `quot` 2, n - signum n], m /= n]

instance Arbitrary a => Arbitrary [a] where
  arbitrary = arbitrary >>= \n -> replicateM (abs n) arbitrary
  shrink [] = []
  shrink (x : xs) = xs : map (: xs) (shrink x) ++ map (x :) (shrink xs)

class Testable p where counter :: p -> Gen (Maybe [String])
instance Testable Bool where counter ok = pure ([] <$ guard (not ok))
instance (Arbitrary a, Testable p) => Testable (a -> p) where
  counter f = arbitrary >>= \x -> Gen $ \n g ->
    let test y = runGen (counter (f y)) n g
        small y r = maybe (show y : r) (uncurry small) (listToMaybe [(z, r') | z <- shrink y, Just r' <- [test z]])
    in small x <$> test x

check :: Testable p => String -> p -> IO ()
check name p = putStrLn $ name ++ ": " ++ maybe "OK, 30 tests" (("falsified by " ++) . unwords)
  (msum [runGen (counter p) n (mkStdGen n) | n <- [1 .. 30]])

main :: IO ()
main = do
  check "reverse twice" $ \xs -> reverse (reverse xs) == (xs :: [Int])
  check "already sorted" $ \xs -> sort xs == (xs :: [Int])
  check "minus commutes" $ \a b -> a - b == b - (a :: Int)
  check "take length" $ \n xs -> length (take n (xs :: [Int])) == min n (length xs)
