import Data.Array
import Data.List
import Control.Monad (replicateM)
import Text.Printf

data Note = C | Cs | D | Ds | E | F | Fs | G | Gs | A | As | B
  deriving (Eq, Ord, Enum, Bounded, Ix, Show, Read)

data Pitch = Pitch Note Int deriving (Eq, Ord)

instance Show Pitch where
  show (Pitch n o) = map (\c -> if c == 's' then '#' else c) (show n) ++ show o

instance Enum Pitch where
  fromEnum (Pitch n o) = 12 * (o + 1) + fromEnum n
  toEnum k = let (o, n) = k `divMod` 12 in Pitch (toEnum n) (o - 1)

scale :: Int -> Pitch -> [Pitch]
scale mode = map toEnum . flip (scanl (+)) steps . fromEnum
  where steps = take 7 . drop mode $ cycle [2, 2, 1, 2, 2, 2, 1]

hertz :: Pitch -> Double
hertz p = 440 * 2 ** (fromIntegral (fromEnum p - 69) / 12)

main :: IO ()
main = do
  print (scale 0 (Pitch D 4))
  print (scale 5 (Pitch A 3))
  print (take 12 [Pitch C 1, Pitch G 1 ..])
  print [Pitch C 5, Pitch A 4 .. Pitch C 4]
  print ([B, A ..], succ (Pitch B 3), range (read "(Ds,Fs)") :: [Note])
  mapM_ (\p -> printf "%-4s%8.2f Hz\n" (show p) (hertz p)) [Pitch As 3 .. Pitch Cs 4]
  let used = accumArray (+) 0 (minBound, maxBound) [(n, 1) | r <- [C, G, F], Pitch n _ <- init (scale 0 (Pitch r 4))]
  print (used :: Array Note Int)
