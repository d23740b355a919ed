import Data.List (mapAccumL, transpose, unfoldr)

data Bit = L | H deriving (Eq, Show, Enum)

class Signal s where
  nand :: s -> s -> s

instance Signal Bit where
  nand H H = L
  nand _ _ = H

instance Signal s => Signal [s] where nand = zipWith nand

newtype Delay = Delay Int deriving (Show, Eq, Ord)
instance Signal Delay where nand (Delay a) (Delay b) = Delay (1 + max a b)

inv a = nand a a
a ∧ b = inv (nand a b)
a ∨ b = nand (inv a) (inv b)
a ⊕ b = let n = nand a b in nand (nand a n) (nand b n)
infixl 7 ∧
infixl 6 ∨, ⊕

fullAdder c (a, b) = (a ∧ b ∨ c ∧ (a ⊕ b), a ⊕ b ⊕ c)

ripple :: Signal s => s -> [s] -> [s] -> (s, [s])
ripple cin as bs = mapAccumL fullAdder cin (zip as bs)

counter :: Int -> [Bit] -> [[Bit]]
counter 0 _ = []
counter n enable = q : counter (n - 1) (q ∧ enable)
  where q = L : q ⊕ enable

toBits :: Int -> [Bit]
toBits = take 8 . unfoldr (\n -> Just (toEnum (n `mod` 2), n `div` 2))

fromBits :: [Bit] -> Int
fromBits = foldr (\b n -> fromEnum b + 2 * n) 0

main = do
  mapM_ print [(i, fullAdder c (a, b)) | i@[c, a, b] <- sequence (replicate 3 [L ..])]
  print [fromBits <$> ripple L (toBits a) (toBits b) | (a, b) <- [(19, 23), (200, 100), (50, -8)]]
  print (ripple (Delay 0) (replicate 4 (Delay 0)) (replicate 4 (Delay 0)))
  let waves = map (take 24) (counter 3 (cycle [H, H, H, L]))
  mapM_ (putStrLn . map (("_‾" !!) . fromEnum)) waves
  print (map fromBits (transpose waves))
