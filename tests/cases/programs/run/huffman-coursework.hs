import Data.List (insertBy, sortOn)
import qualified Data.Map as Map
import Data.Ord (comparing)
import Text.Printf (printf)

data HTree a = Leaf Int a | Fork Int (HTree a) (HTree a) deriving (Show, Foldable)
data Bit = O | I deriving (Show, Eq, Ord, Enum)

weight :: HTree a -> Int
weight (Leaf w _) = w
weight (Fork w _ _) = w

build :: Ord a => [a] -> HTree a
build xs = head . until ((== 1) . length) combine . sortOn weight $ leaves
  where
    leaves = [Leaf n c | (c, n) <- Map.toList (Map.fromListWith (+) (zip xs (repeat 1)))]
    combine (a : b : ts) = insertBy (comparing weight) (Fork (weight a + weight b) a b) ts

codes :: Ord a => HTree a -> Map.Map a [Bit]
codes (Leaf _ c) = Map.singleton c []
codes (Fork _ l r) = fmap (O :) (codes l) <> fmap (I :) (codes r)

decode :: HTree a -> [Bit] -> [a]
decode root = walk root
  where
    walk (Leaf _ c) bs = c : walk root bs
    walk _ [] = []
    walk (Fork _ l r) (b : bs) = walk (if b == O then l else r) bs

main :: IO ()
main = do
  let msg = "she sells sea shells by the \"sea\" shore"
      t = build msg
      bits = msg >>= (codes t Map.!)
  mapM_ (\(c, bs) -> printf "%-5s %8s\n" (show c) (concatMap (show . fromEnum) bs)) (Map.assocs (codes t))
  printf "%d bits, %.1f%% of the original\n" (length bits) (100 * fromIntegral (length bits) / fromIntegral (8 * length msg) :: Double)
  putStrLn (decode t bits)
  print (length t, maximum t, foldr (:) "" t)
  print (build [3, -1, 3, 2, 3, -1])
