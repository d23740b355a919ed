import Control.Monad
import Control.Monad.ST
import Data.Array.ST
import Data.Array.Unboxed
import Data.Bits (xor)
import qualified Data.ByteString.Char8 as C
import Data.STRef
import Data.Word

zFunction :: C.ByteString -> UArray Int Int
zFunction s = runSTUArray $ do
  let n = C.length s
  z <- newArray (0, n - 1) 0
  window <- newSTRef (0, 0)
  forM_ [1 .. n - 1] $ \i -> do
    (l, r) <- readSTRef window
    k0 <- if i < r then min (r - i) <$> readArray z (i - l) else pure 0
    let k = until (\j -> i + j >= n || C.index s j /= C.index s (i + j)) (+ 1) k0
    writeArray z i k
    when (i + k > r) $ writeSTRef window (i, i + k)
  pure z

matches :: C.ByteString -> C.ByteString -> [Int]
matches p t = [i - m - 1 | (i, v) <- assocs (zFunction (C.concat [p, C.singleton '$', t])), v == m]
  where m = C.length p

djb :: C.ByteString -> Word64
djb = C.foldl' (\h c -> h * 1000003 `xor` fromIntegral (fromEnum c)) 5381

main :: IO ()
main = do
  t : ps <- C.lines <$> C.getContents
  putStrLn . unwords . map show . elems $ zFunction t
  forM_ ps $ \p -> print (p, matches p t, C.length (fst (C.breakSubstring p t)), djb p)
  print (C.group (C.sort t), C.elemIndices 'c' t)
  print (last [w | w <- C.inits t, w == C.reverse w])
