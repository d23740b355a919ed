import Data.Char (isAlpha, isDigit)
import Data.IntMap (IntMap, (!))
import qualified Data.IntMap as IntMap
import Data.List (foldl', transpose)
import Data.List.Split (splitOn, wordsBy)

data Move = Move { howMany, source, target :: Int } deriving Show

parseStacks :: [String] -> IntMap String
parseStacks rows = IntMap.fromList
  [ (read [last col], filter isAlpha col) | col <- transpose rows, isDigit (last col) ]

parseMove :: String -> Move
parseMove l = let [n, a, b] = read <$> wordsBy (not . isDigit) l in Move n a b

crane :: (String -> String) -> IntMap String -> Move -> IntMap String
crane order stacks (Move n a b) =
    IntMap.adjust (order lifted ++) b . IntMap.insert a left $ stacks
  where
    (lifted, left) = splitAt n (stacks ! a)

main :: IO ()
main = do
  [drawing, steps] <- splitOn [""] . lines <$> getContents
  let start = parseStacks drawing
      moves = parseMove <$> steps
  print start
  print (head moves)
  mapM_ (print . IntMap.elems) (scanl (crane reverse) start moves)
  putStrLn $ "Part 1: " ++ foldMap (take 1) (foldl' (crane reverse) start moves)
  putStrLn $ "Part 2: " ++ foldMap (take 1) (foldl' (crane id) start moves)
