{-# LANGUAGE DataKinds, GADTs, TypeFamilies #-}
import Data.Kind (Type)

data Nat = Z | S Nat

data Vec :: Nat -> Type -> Type where
  Nil :: Vec 'Z a
  (:>) :: a -> Vec n a -> Vec ('S n) a

infixr 5 :>

deriving instance Show a => Show (Vec n a)

type family Plus (a :: Nat) (b :: Nat) :: Nat where
  Plus 'Z b = b
  Plus ('S a) b = 'S (Plus a b)

append :: Vec n a -> Vec m a -> Vec (Plus n m) a
append Nil ys = ys
append (x :> xs) ys = x :> append xs ys

zipSame :: Vec n a -> Vec n b -> Vec n (a, b)
zipSame Nil Nil = Nil
zipSame (x :> xs) (y :> ys) = (x, y) :> zipSame xs ys

data HList (ts :: [Type]) where
  HNil :: HList '[]
  HCons :: t -> HList ts -> HList (t ': ts)

instance Show (HList '[]) where
  show HNil = "HNil"

instance (Show t, Show (HList ts)) => Show (HList (t ': ts)) where
  show (HCons x rest) = show x ++ " : " ++ show rest

main :: IO ()
main = do
  print (zipSame (append (1 :> Nil) (2 :> 3 :> Nil)) ('a' :> 'b' :> 'c' :> Nil))
  print (HCons True (HCons "x" HNil))
