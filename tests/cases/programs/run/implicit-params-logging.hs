{-# LANGUAGE ImplicitParams, ConstraintKinds #-}
import Control.Monad (when)
import GHC.Stack
import System.IO

data Level = Debug | Info | Warn deriving (Show, Eq, Ord)

type Logging = (?threshold :: Level, ?indent :: Int)

logAt :: (HasCallStack, Logging) => Level -> String -> IO ()
logAt lvl msg = when (lvl >= ?threshold) $
  hPutStrLn (if lvl == Warn then stderr else stdout) $
    replicate ?indent ' ' ++ "[" ++ show lvl ++ "] " ++ msg ++ " " ++ show callers
  where callers = [(f, srcLocStartLine l) | (f, l) <- getCallStack callStack]

nested :: Logging => (Logging => IO a) -> IO a
nested act = let ?indent = ?indent + 2 in act

search :: (HasCallStack, Logging) => Int -> Int -> Int -> IO Int
search goal lo hi
  | lo >= hi = lo <$ logAt Info ("found " ++ show lo)
  | otherwise = do
      let mid = (lo + hi) `div` 2
      logAt Debug ("try " ++ show mid)
      nested (if mid * mid >= goal then search goal lo mid else search goal (mid + 1) hi)

main :: IO ()
main = do
  let ?threshold = Debug
      ?indent = 0
  r <- search 30 0 8
  let ?threshold = Info
  s <- search 4 0 3
  logAt Warn ("sum is " ++ show (r + s))
