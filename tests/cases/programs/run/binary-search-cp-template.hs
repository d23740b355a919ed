{-# OPTIONS_GHC -Wno-unused-imports #-}
import Control.Monad
import qualified Data.ByteString.Char8 as BS
import qualified Data.ByteString.Builder as BB
import Data.Array.Unboxed
import Data.Bool (bool)
import Data.Char (isSpace)
import Data.Int (Int64)
import qualified Data.IntSet as IS
import Data.List
import System.IO

ints :: IO [Int]
ints = unfoldr (BS.readInt . BS.dropWhile isSpace) <$> BS.getLine

bisect :: Integral a => (a -> Bool) -> a -> a -> a
bisect ok good bad
  | abs (good - bad) <= 1 = good
  | otherwise = bool (bisect ok good m) (bisect ok m bad) (ok m)
  where m = (good + bad) `div` 2

lis :: [Int] -> Int
lis = IS.size . foldl' (\s x -> IS.insert x (maybe s (`IS.delete` s) (IS.lookupGE x s))) IS.empty

main :: IO ()
main = do
  [t] <- ints
  forM_ [1 .. t] $ \tc -> do
    [n, q] <- ints
    xs <- ints
    let pre = listArray (0, n) (scanl' (+) 0 (map fromIntegral xs)) :: UArray Int Int64
    answers <- replicateM q $ do
      [budget] <- ints
      return (bisect ((<= fromIntegral budget) . (pre !)) 0 (n + 1))
    BB.hPutBuilder stdout $ BB.string7 "Case #" <> BB.intDec tc <> BB.char7 ':'
      <> foldMap ((BB.char7 ' ' <>) . BB.intDec) (lis xs : answers) <> BB.char7 ' ' <> BB.int64Dec (pre ! n * pre ! n) <> BB.char7 '\n'
