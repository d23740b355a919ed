import Control.Exception
import Control.Monad

attempt :: IO () -> IO ()
attempt action = action `catch` \(ErrorCall message) -> putStrLn message

start, limit :: [Int] -> Int
start [] = errorWithoutStackTrace "start"
start (x : _) = x
limit [] = errorWithoutStackTrace "limit"
limit (x : xs) = if null xs then x else limit xs

main :: IO ()
main = do
  xs <- evaluate (filter (> 9) [1 .. 3])
  attempt (print (start xs + limit xs))
  attempt (print (sum [start xs .. limit xs]))
  attempt (print (length [start xs .. limit xs]))
  attempt (print [x * 2 | x <- [start xs .. limit xs]])
  attempt (forM_ [start xs .. limit xs] print)
