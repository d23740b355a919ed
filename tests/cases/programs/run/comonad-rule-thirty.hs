class Functor w => Comonad w where
  extract :: w a -> a
  duplicate :: w a -> w (w a)
  duplicate = extend id
  extend :: (w a -> b) -> w a -> w b
  extend f = fmap f . duplicate
  {-# MINIMAL extract, (duplicate | extend) #-}

data Stream a = a :< Stream a deriving (Functor, Foldable)
data Tape a = Tape (Stream a) a (Stream a) deriving Functor

iter :: (a -> a) -> a -> Stream a
iter f x = x :< iter f (f x)

left, right :: Tape a -> Tape a
left (Tape (l :< ls) x rs) = Tape ls l (x :< rs)
right (Tape ls x (r :< rs)) = Tape (x :< ls) r rs

instance Comonad Tape where
  extract (Tape _ x _) = x
  duplicate t = Tape (iter left (left t)) t (iter right (right t))

rule :: Int -> Tape Bool -> Bool
rule n t = odd (n `div` 2 ^ foldl (\a b -> 2 * a + fromEnum (extract b)) 0 [left t, t, right t])

window :: Int -> Tape a -> [a]
window n (Tape l x r) = reverse (grab l) ++ x : grab r where grab = take n . foldr (:) []

main :: IO ()
main = do
  let seed = Tape (iter id False) True (iter id False)
      gens n = iterate (extend (rule n)) seed
  mapM_ (\n -> mapM_ (putStrLn . map (" #" !!) . window 12 . fmap fromEnum) (take 10 (gens n))) [30, 90]
  print (map (fromEnum . extract) (take 30 (gens 30)))
