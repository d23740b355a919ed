import Data.List (group, sort)
import Test.QuickCheck
import Test.QuickCheck.Random (mkQCGen)

encode :: Eq a => [a] -> [(Int, a)]
encode = map (\g -> (length g, head g)) . group

decode :: [(Int, a)] -> [a]
decode = concatMap (uncurry replicate)

data Base = A | C | G | T deriving (Eq, Ord, Show, Enum, Bounded)

instance Arbitrary Base where
  arbitrary = frequency [(3, pure A), (1, elements [C ..])]
  shrink b = takeWhile (< b) [minBound ..]

prop_roundTrip :: [Base] -> Property
prop_roundTrip xs = decode (encode xs) === xs

prop_single :: Positive Int -> Base -> Bool
prop_single (Positive n) b = encode (replicate n b) == [(n, b)]

prop_sorted :: Property
prop_sorted = forAll (listOf1 arbitrary) $ \xs -> length (encode (sort (xs :: [Base]))) <= 4

main :: IO ()
main = do
  let args = stdArgs { replay = Just (mkQCGen 11, 0), maxSuccess = 60 }
  quickCheckWith args prop_roundTrip
  quickCheckWith args prop_single
  quickCheckWith args prop_sorted
  r <- quickCheckWithResult args { chatty = False } (\xs -> length (encode xs) == length (xs :: [Base]))
  print (isSuccess r)
  print (shrink [G, C])
  print (shrink (20 :: Int), encode [A, A, T, T, T, C])
