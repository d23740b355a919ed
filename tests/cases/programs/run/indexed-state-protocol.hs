{-# LANGUAGE RebindableSyntax #-}
import Prelude hiding ((>>=), (>>), return)

newtype Ix i o a = Ix { runIx :: i -> (a, o) }

return :: a -> Ix s s a
return a = Ix (\s -> (a, s))

(>>=) :: Ix i j a -> (a -> Ix j k b) -> Ix i k b
m >>= f = Ix (\i -> let (a, j) = runIx m i in runIx (f a) j)

(>>) :: Ix i j a -> Ix j k b -> Ix i k b
m >> n = m >>= const n

ifThenElse :: Bool -> a -> a -> a
ifThenElse True a _ = a
ifThenElse False _ b = b

get :: Ix s s s
get = Ix (\s -> (s, s))

modify :: (i -> o) -> Ix i o ()
modify f = Ix (\s -> ((), f s))

pipeline :: Ix String (Either String Double) Int
pipeline = do
  modify words
  modify (map read)
  xs <- get
  let n = length xs
  if n == 0 then modify (const (Left "no data"))
            else modify (\ys -> Right (sum ys / fromIntegral n))
  return n

main :: IO ()
main = mapM_ (print . runIx pipeline) ["1 2 4.5", "", "-3 1e2"]
