import Data.Array.Unboxed
import Data.Char (digitToInt)
import qualified Data.Set as S
import qualified Data.Map as M

type P = (Int, Int)

astar :: (Ord n, Ord c, Num c) => (n -> [(n, c)]) -> (n -> c) -> n -> n -> Maybe (c, [n], Int)
astar next h start goal = go (S.singleton (h start, 0, [start])) S.empty
  where
    go open closed = do
      ((_, g, path@(n : _)), open') <- S.minView open
      case () of
        _ | n == goal -> return (g, reverse path, S.size closed)
          | n `S.member` closed -> go open' closed
          | otherwise -> go (foldr S.insert open' [(g + c + h m, g + c, m : path) | (m, c) <- next n]) (S.insert n closed)

main :: IO ()
main = do
  ls <- lines <$> getContents
  let end@(h, w) = (length ls, length (head ls))
      grid = listArray ((1, 1), end) (concat ls) :: UArray P Char
      next (r, c) = [ (p, digitToInt (grid ! p)) | p <- [(r - 1, c), (r + 1, c), (r, c - 1), (r, c + 1)]
                    , inRange (bounds grid) p, grid ! p /= '#' ]
      Just (cost, path, seen) = astar next (\(r, c) -> h - r + w - c) (1, 1) end
      arrows = M.fromList [((1, 0), 'v'), ((-1, 0), '^'), ((0, 1), '>'), ((0, -1), '<')]
      drawn = grid // [(p, arrows M.! (r' - r, c' - c)) | (p@(r, c), (r', c')) <- zip path (drop 1 path)]
  print (cost, seen)
  mapM_ (\r -> putStrLn (elems (ixmap (1, w) (r,) drawn))) [1 .. h]
  print (astar next (const 0) (1, 1) (2, 3))
