{-# LANGUAGE FunctionalDependencies, TypeFamilies, DefaultSignatures #-}
data Vec = Vec Double Double deriving Show
data Mat = Mat Vec Vec deriving Show

class Mul a b c | a b -> c where
  (<.>) :: a -> b -> c
infixr 7 <.>

instance Mul Double Vec Vec where k <.> Vec x y = Vec (k * x) (k * y)
instance Mul Vec Vec Double where Vec a b <.> Vec c d = a * c + b * d
instance Mul Mat Vec Vec where Mat r s <.> v = Vec (r <.> v) (s <.> v)
instance Mul Mat Mat Mat where
  Mat r s <.> Mat (Vec a b) (Vec c d) = Mat (t <.> r) (t <.> s) where t = Mat (Vec a c) (Vec b d)

class Affine p where
  type Diff p
  type Diff p = Int
  (.-.) :: p -> p -> Diff p
  default (.-.) :: (Enum p, Diff p ~ Int) => p -> p -> Diff p
  a .-. b = fromEnum a - fromEnum b

data Floor = Basement | Ground | Attic deriving Enum
instance Affine Char
instance Affine Floor
instance Affine Vec where
  type Diff Vec = (Double, Double)
  Vec a b .-. Vec c d = (a - c, b - d)
instance Affine p => Affine [p] where
  type Diff [p] = [Diff p]
  (.-.) = zipWith (.-.)

main :: IO ()
main = do
  let quarter = Mat (Vec 0 (-1)) (Vec 1 0)
      v = Vec 3 4
  print (v <.> v, quarter <.> quarter)
  print (quarter <.> (v <.> v) <.> v)
  print (v <.> quarter <.> v)
  print ("ibm" .-. "hal", Basement .-. Attic, [[v]] .-. [[quarter <.> v]])
