{-# LANGUAGE QuantifiedConstraints, UndecidableInstances #-}
data Rose f a = Rose a (f (Rose f a))

instance (Show a, forall b. Show b => Show (f b)) => Show (Rose f a) where
  show (Rose x rest) = show x ++ show rest

sameTwice :: (forall a. Ord a => Ord (f a)) => f Int -> f Char -> Bool
sameTwice xs ys = xs == xs && ys <= ys

main :: IO ()
main = do
  print (Rose 1 [Rose 2 [], Rose 3 []])
  print (sameTwice (Just 1) Nothing)
