-- Evaluating early must not change which exception a reader sees.
import Control.Exception

ratio :: Int -> Int -> Int
ratio a b
  | b == 0 = error "no divisor"
  | otherwise = q * q
  where
    q = a `div` b

second :: Int -> Int -> Int
second x y = if y > 0 then go y else x
  where
    go 0 = x
    go n = go (n - 1)

effectFirst :: Int -> IO Int
effectFirst x = putStrLn "effect" >> (return $! x + x)

report :: Show a => IO a -> IO ()
report action = try action >>= putStrLn . either (\e -> head (lines (show (e :: SomeException)))) show

main :: IO ()
main = do
  report (evaluate (ratio 1 0))
  report (evaluate (second (error "first") (error "second")))
  report (effectFirst (1 `div` 0))
  report (evaluate (fst (1 :: Int, 1 `mod` 0 :: Int)))
  report (evaluate (length [n `div` 0 | n <- [1 .. 3 :: Int]]))
  report (evaluate (const () (minBound `quot` (-1 :: Int))))
  report (return (error "unused" :: Int) >> return 'k')
