-- Work that GHC shares stays shared, and work that it repeats is repeated.
import Control.Monad
import Control.Monad.State
import Debug.Trace

staged :: Int -> Int -> Int
staged n = let table = trace "table" (n * 2) in \x -> table + x

action :: Int -> IO ()
action n = print (trace "argument" (n + 1))

overloaded :: Num a => a
overloaded = trace "overloaded" 1

constant :: Int
constant = trace "constant" 2

counter :: Int -> State Int ()
counter n = let step = trace "step" (n + 1) in modify (+ step)

class Weighted a where
  weigh :: a -> Int

instance Weighted Bool where
  weigh = let unit = trace "unit" 10 in \b -> if b then unit else 0

main :: IO ()
main = do
  print (map (staged 1) [1, 2, 3])
  print (staged 2 1 + staged 2 2)
  replicateM_ 2 (action 1)
  action 2 >> action 2
  print (overloaded + overloaded :: Int)
  print (constant + constant)
  print (execState (replicateM_ 3 (counter 1)) 0)
  print (weigh True + weigh True)
  let once = trace "once" (5 :: Int)
  forM_ [1, 2] $ \k -> print (once + k)
  forM_ [1, 2] $ \k -> print (trace "each" 5 + k :: Int)
