import Data.List (mapAccumL)
import Test.QuickCheck
import Test.QuickCheck.Gen (unGen)
import Test.QuickCheck.Random (mkQCGen)

data Queue a = Queue [a] [a] deriving Show
data Cmd = Push Int | Pop deriving (Show, Eq)

instance Arbitrary Cmd where
  arbitrary = oneof [Push <$> choose (0, 9), return Pop]
  shrink (Push n) = Push <$> shrink n
  shrink Pop = []

real :: ([Int] -> [Int]) -> Queue Int -> Cmd -> (Queue Int, Maybe Int)
real _ (Queue f b) (Push x) = (Queue f (x : b), Nothing)
real _ (Queue (x : f) b) Pop = (Queue f b, Just x)
real _ q@(Queue [] []) Pop = (q, Nothing)
real turn (Queue [] b) Pop = real turn (Queue (turn b) []) Pop

model :: [Int] -> Cmd -> ([Int], Maybe Int)
model xs (Push x) = (xs ++ [x], Nothing)
model [] Pop = ([], Nothing)
model (x : xs) Pop = (xs, Just x)

agrees :: ([Int] -> [Int]) -> [Cmd] -> Bool
agrees turn cs = snd (mapAccumL (real turn) (Queue [] []) cs) == snd (mapAccumL model [] cs)

minimise :: Arbitrary a => (a -> Bool) -> a -> a
minimise ok x = case filter (not . ok) (shrink x) of
  [] -> x
  y : _ -> minimise ok y

main :: IO ()
main = do
  let args = stdArgs { replay = Just (mkQCGen 3, 0) }
  quickCheckWith args (agrees reverse)
  quickCheckWith args (withMaxSuccess 20 $ \(NonEmpty cs) -> counterexample (show cs) (agrees reverse cs))
  r <- quickCheckWithResult args { chatty = False } (agrees id)
  putStrLn $ case r of { Success {} -> "missed the bug"; Failure {} -> "found the bug"; _ -> "gave up" }
  print (minimise (agrees id) [Pop, Push 7, Push 4, Push 9, Pop, Push 1, Pop])
  print (length (unGen (vectorOf 12 (arbitrary :: Gen Cmd)) (mkQCGen 1) 10))
