import Data.List
import Data.Maybe

data Player = Red | Yellow deriving (Eq, Show)
type Board = [[Player]] -- columns, bottom first

data Result = Won Player Int | Illegal { turn :: Int, column :: Int } | Unfinished deriving Show

grid :: Board -> [[Maybe Player]]
grid = map (take 6 . (++ repeat Nothing) . map Just)

diagonals :: [[Maybe a]] -> [[Maybe a]]
diagonals = transpose . zipWith (++) (inits (repeat Nothing))

winner :: Board -> Maybe Player
winner b = listToMaybe
    [ p | line <- concatMap ($ grid b) [id, transpose, diagonals, diagonals . reverse]
        , run@(Just p : _) <- group line
        , length run >= 4 ]

render :: Board -> String
render = unlines . (++ ["1234567"]) . reverse . transpose . (map . map) (maybe '.' (head . show)) . grid

replay :: [Int] -> (Board, Result)
replay = go (replicate 7 []) . zip3 [1 ..] (cycle [Red, Yellow])
  where
    go b [] = (b, Unfinished)
    go b ((n, p, c) : ms) =
        case splitAt (c - 1) b of
            (l, col : r) | length col < 6 ->
                let b' = l ++ (col ++ [p]) : r
                in  maybe (go b' ms) (\w -> (b', Won w n)) (winner b')
            _ -> (b, Illegal n c)

main :: IO ()
main = sequence_ $ do
    game <- ["4455667", "12233434474", "1111111", "129", "43"]
    let (b, r) = replay (map (read . return) game)
    [putStr (render b), print r]
