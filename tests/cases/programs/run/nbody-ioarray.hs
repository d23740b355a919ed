{-# LANGUAGE BangPatterns #-}
import Data.Array.IO
import Control.Monad
import Text.Printf

-- columns: x y vx vy mass
type Bodies = IOUArray (Int, Int) Double

n :: Int
n = 3

bump :: Bodies -> (Int, Int) -> Double -> IO ()
bump a i !d = readArray a i >>= \v -> writeArray a i (v + d)

advance :: Bodies -> Double -> IO ()
advance a dt = do
  forM_ [(i, j) | i <- [0 .. n - 1], j <- [0 .. n - 1], i /= j] $ \(i, j) -> do
    [dx, dy] <- forM [0, 1] $ \k -> liftM2 (-) (readArray a (j, k)) (readArray a (i, k))
    m <- readArray a (j, 4)
    let r2 = dx * dx + dy * dy
        !f = dt * m / (r2 * sqrt r2)
    bump a (i, 2) (f * dx)
    bump a (i, 3) (f * dy)
  forM_ (range ((0, 0), (n - 1, 1))) $ \(i, k) -> readArray a (i, k + 2) >>= bump a (i, k) . (* dt)

main :: IO ()
main = do
  a <- newListArray ((0, 0), (n - 1, 4)) [0, 0, 0, 0, 100, 5, 0, 0, 4.4, 1, 0, -9, 3.3, 0, 0.1]
  before <- mapArray id a
  forM_ [1 .. 5 :: Int] $ \t -> do
    replicateM_ 100 (advance a 0.01)
    printf "t=%d" t
    forM_ [0 .. n - 1] $ \i -> join (printf " (% .4f,% .4f)" <$> readArray a (i, 0) <*> readArray a (i, 1)) :: IO ()
    putStrLn ""
  getElems before >>= print . take 7
