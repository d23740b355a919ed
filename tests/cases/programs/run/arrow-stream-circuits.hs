{-# LANGUAGE Arrows #-}
import Control.Arrow
import qualified Control.Category as C
import Data.List (mapAccumL)

newtype Auto a b = Auto { stepAuto :: a -> (Auto a b, b) }

instance C.Category Auto where
  id = arr id
  Auto g . Auto f = Auto $ \a -> let (f', b) = f a; (g', c) = g b in (g' C.. f', c)

instance Arrow Auto where
  arr f = let x = Auto (\a -> (x, f a)) in x
  first (Auto f) = Auto $ \(a, c) -> let (f', b) = f a in (first f', (b, c))

instance ArrowChoice Auto where
  left m = Auto $ either (\a -> (left *** Left) (stepAuto m a)) (\c -> (left m, Right c))

accum :: (s -> a -> s) -> s -> Auto a s
accum f s = Auto $ \a -> let s' = f s a in (accum f s', s')

thermostat :: Auto Double String
thermostat = proc t -> do
  total <- accum (+) 0 -< t
  n <- accum (\k _ -> k + 1) 0 -< ()
  let mean = total / n
  if t < mean
    then do k <- accum (+) 0 -< 1 :: Int
            returnA -< "heat #" ++ show k
    else returnA -< "idle at " ++ show mean

simulate a = snd . mapAccumL stepAuto a

main :: IO ()
main = do
  mapM_ putStrLn (simulate thermostat [20, 22, 18, 24, 16])
  print (simulate (accum max 0 &&& accum min 9 >>^ uncurry (-)) [4, 6, 1, 8])
  print (runKleisli (Kleisli (\x -> [x, -x]) >>> arr (+ 1) &&& Kleisli (enumFromTo 0)) 1)
  print (map (length +++ negate >>> show ||| show) [Left "abc", Right 2])
