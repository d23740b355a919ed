import Data.List (sort, elemIndex, intercalate)
import Data.List.Split (splitOn)
import Data.Maybe (mapMaybe)
import Control.Applicative
import Text.Read

data Packet = N Int | L [Packet]

instance Read Packet where
  readPrec = N <$> readPrec <|> L <$> readPrec
  readListPrec = readListPrecDefault

instance Show Packet where
  show (N n) = show n
  show (L ps) = show ps

instance Eq Packet where
  a == b = compare a b == EQ

instance Ord Packet where
  N a `compare` N b = compare a b
  L a `compare` L b = compare a b
  a@N{} `compare` b = L [a] `compare` b
  a `compare` b = a `compare` L [b]

main :: IO ()
main = do
  pairs <- map (map read . lines) . splitOn "\n\n" <$> getContents :: IO [[Packet]]
  print [compare a b | [a, b] <- pairs]
  print $ sum [i | (i, [a, b]) <- zip [1 ..] pairs, a <= b]
  let dividers = read <$> ["[[2]]", "[[6]]"]
      sorted = sort (dividers ++ concat pairs)
  putStrLn (intercalate "\n" (show <$> sorted))
  print . product . map succ $ mapMaybe (`elemIndex` sorted) dividers
