{-# LANGUAGE RankNTypes, ImpredicativeTypes #-}
newtype Nat = Nat { times :: forall a. (a -> a) -> a -> a }
newtype List a = List { fold :: forall r. (a -> r -> r) -> r -> r }
type Boolean = forall a. a -> a -> a

true, false :: Boolean
true = const
false = const id

instance Show Nat where show n = show (times n (+ 1) (0 :: Int))

suc, prd :: Nat -> Nat
suc n = Nat $ \f -> f . times n f
prd n = Nat $ \f x -> times n (\g h -> h (g f)) (const x) id

instance Num Nat where
  m + n = times m suc n
  m * n = Nat (times m . times n)
  m - n = times n prd m
  fromInteger 0 = Nat (\_ x -> x)
  fromInteger k = suc (fromInteger (k - 1))
  abs = id
  signum n = isZero n 0 1

isZero :: Nat -> Boolean
isZero n t f = times n (const f) t

instance Foldable List where foldr f z l = fold l f z

cons :: a -> List a -> List a
cons x l = List (\c n -> c x (fold l c n))

switches :: [Boolean]
switches = [true, false, isZero 0]

main :: IO ()
main = do
  print (3 * 4 + 2 :: Nat, 7 - 3 :: Nat, 2 - 5 :: Nat)
  print (Nat (times 5 (times 2)))
  let l = foldr cons (List (\_ n -> n)) [1, 2, 3, 4 :: Nat]
  print (product l, length l, foldMap show l)
  print (map (\(b :: Boolean) -> (b 'y' 'n', b 1 (0 :: Int))) switches)
