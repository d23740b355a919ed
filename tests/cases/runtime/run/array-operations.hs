import Control.Exception
import Control.Monad
import Data.Array (Array)
import Data.Array.IO
import Data.Array.ST
import Data.Array.Unboxed
import Data.Word

try' :: Show a => IO a -> IO ()
try' action = (action >>= print) `catch` \(ErrorCall message) -> putStrLn ("! " ++ message)

sieve :: Int -> UArray Int Bool
sieve n = runSTUArray $ do
  marks <- newArray (2, n) True
  forM_ [2 .. n] $ \i -> readArray marks i >>= \prime -> when prime (forM_ [i * i, i * i + i .. n] (\j -> writeArray marks j False))
  pure marks

main :: IO ()
main = do
  let short = listArray (0, 2) "ab" :: Array Int Char
      fibs = listArray (0, 90) (0 : 1 : [fibs ! (i - 1) + fibs ! (i - 2) | i <- [2 ..]]) :: Array Int Integer
  mapM_ (try' . evaluate) [short ! 5, short ! 2, (listArray ((0, 0), (1, 1)) "abcd" :: Array (Int, Int) Char) ! (2, 2)]
  print (fibs ! 90, short !? 7, length (filter id (elems (sieve 100000))))
  print (listArray (0, 2) "ab" :: UArray Int Char)
  print (Just (accumArray (+) 0 ('a', 'c') [('a', 200), ('c', 1), ('a', 100)] :: UArray Char Word8))
  print (amap (* 2) (genArray (1, 2) fromIntegral :: UArray Int Double) // [(1, -0.0)])
  print (listArray (0, 1) [minBound, maxBound] :: UArray Int Int)
  print (read "array (1,2) [(1,'x'),(2,'y')]" :: Array Int Char, sum fibs, traverse (\c -> [c, 'z']) (ixmap (0, 0 :: Int) succ short))
  try' (evaluate (bounds (listArray (0, 1) [1, errorWithoutStackTrace "strict"] :: UArray Int Int)))
  boxed <- newArray_ (0, 1) :: IO (IOArray Int Int)
  try' (readArray boxed 0)
  try' (writeArray boxed 4 0)
  unboxed <- newListArray (1, 3) [1 ..] :: IO (IOUArray Int Int)
  before <- freeze unboxed :: IO (UArray Int Int)
  modifyArray' unboxed 2 (* 10)
  getAssocs unboxed >>= \after -> print (before, after, unboxed == unboxed)
