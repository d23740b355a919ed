import qualified Data.Map.Strict as Map
import qualified Data.Set as Set

type Point = (Int, Int)

size :: Int
size = 260

neighbours :: Point -> [(Point, Int)]
neighbours (x, y) =
  [ ((a, b), 1 + (a * 7 + b * 13 + a * b) `mod` 9)
  | (a, b) <- [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
  , a >= 0 && b >= 0 && a < size && b < size
  ]

shortest :: Point -> Map.Map Point Int
shortest start = go (Set.singleton (0, start)) Map.empty
  where
    go frontier done = case Set.minView frontier of
      Nothing -> done
      Just ((cost, point), rest)
        | point `Map.member` done -> go rest done
        | otherwise -> go (foldr Set.insert rest steps) (Map.insert point cost done)
        where
          steps = [(cost + weight, next) | (next, weight) <- neighbours point]

main :: IO ()
main = do
  let costs = shortest (0, 0)
  print (costs Map.! (size - 1, size - 1), sum costs)
