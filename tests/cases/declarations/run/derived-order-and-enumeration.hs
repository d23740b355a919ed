import Control.Exception
import Data.Ix
import Data.List (sort)

data Colour = Red | Green | Blue deriving (Eq, Ord, Show, Enum, Bounded, Ix)

data Lone = Lone deriving (Eq, Ord, Show, Enum, Bounded, Ix)

data Cell = Cell Bool Colour Int deriving (Eq, Ord, Show, Bounded, Ix)

data Mixed = A | B Int Double | C | D [Mixed] deriving (Eq, Ord, Show)

data Many = M1 Double | M2 | M3 | M4 | M5 | M6 | M7 deriving (Eq, Ord)

attempt :: Show a => a -> IO ()
attempt value = (evaluate value >>= print) `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  print ([minBound .. maxBound :: Colour], [Green ..], [Blue, Green ..], [Red, Blue ..], take 3 [Red, Red ..], [Lone ..])
  print (map fromEnum [Red, Blue], toEnum 1 :: Colour, succ Red, pred Blue, maxBound :: Cell)
  mapM_ attempt [succ Blue, pred Red, toEnum 3, toEnum (-1)]
  let bounds = (Cell False Red 0, Cell True Green 1)
  print (range bounds, index bounds (Cell True Red 1), inRange bounds (Cell True Blue 0), rangeSize bounds)
  print (range (Green, Blue), index (Green, Blue) Blue, inRange (Green, Blue) Red)
  mapM_ attempt [index (Red, Green) Blue, index bounds (Cell True Red 2)]
  print (sort [D [C], C, B 2 0, D [], B 1 5, A, B 1 4], B 1 undefined < B 2 undefined, B 1 undefined == B 2 0)
  let nan = 0 / 0
  print [test (B 1 nan) (B 1 1) | test <- [(<), (<=), (>), (>=), (==)]]
  print [test (M1 nan) (M1 1) | test <- [(<), (<=), (>), (>=), (==)]]
  attempt (error "the argument is evaluated" == Lone)
