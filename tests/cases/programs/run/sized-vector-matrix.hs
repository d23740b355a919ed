{-# LANGUAGE DataKinds, GADTs, TypeFamilies, AllowAmbiguousTypes, UndecidableInstances #-}
import Data.Foldable (toList)
import Data.Kind (Type)

data Nat = Z | S Nat

type family (a :: Nat) + (b :: Nat) :: Nat where
  'Z + b = b
  'S a + b = 'S (a + b)

infixr 5 :>
type Vec :: Nat -> Type -> Type
data Vec n a where
  Nil :: Vec 'Z a
  (:>) :: a -> Vec n a -> Vec ('S n) a

deriving instance Show a => Show (Vec n a)
deriving instance Eq a => Eq (Vec n a)
deriving instance Functor (Vec n)
deriving instance Foldable (Vec n)
deriving instance Traversable (Vec n)

instance Applicative (Vec 'Z) where
  pure _ = Nil
  _ <*> _ = Nil
instance Applicative (Vec n) => Applicative (Vec ('S n)) where
  pure x = x :> pure x
  (f :> fs) <*> (x :> xs) = f x :> (fs <*> xs)

class Known (n :: Nat) where size :: Int
instance Known 'Z where size = 0
instance Known n => Known ('S n) where size = 1 + size @n

append :: Vec n a -> Vec m a -> Vec (n + m) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys

mul :: (Num a, Applicative (Vec k), Applicative (Vec m)) => Vec n (Vec k a) -> Vec k (Vec m a) -> Vec n (Vec m a)
mul a b = fmap (\row -> sum . liftA2 (*) row <$> sequenceA b) a

shape :: forall n m a. (Known n, Known m) => Vec n (Vec m a) -> (Int, Int)
shape _ = (size @n, size @m)

main :: IO ()
main = do
  let a = (1 :> 2 :> 3 :> Nil) :> (4 :> -5 :> 6 :> Nil) :> Nil
  print a
  print (shape a, shape (sequenceA a), shape (append a a))
  print (mul a (sequenceA a))
  mapM_ (print . toList) (mul (sequenceA a) a)
  print (sequenceA (sequenceA a) == a)
