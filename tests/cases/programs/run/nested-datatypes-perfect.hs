{-# LANGUAGE DeriveTraversable, EmptyCase, EmptyDataDeriving #-}
import Data.Void
import Data.Foldable (toList)
import Control.Monad (ap)
import Data.Functor.Classes

data Perfect a = Z a | S (Perfect (a, a)) deriving (Show, Functor, Foldable)

grow :: Int -> (a -> (a, a)) -> a -> Perfect a
grow 0 _ x = Z x
grow n f x = S (grow (n - 1) (\(a, b) -> (f a, f b)) (f x))

-- de Bruijn notation as a nested type
data Term v = Var v | App (Term v) (Term v) | Lam (Term (Maybe v))
  deriving (Show, Eq, Functor, Foldable, Traversable)

instance Applicative Term where { pure = Var; (<*>) = ap }
instance Monad Term where
  Var v >>= k = k v
  App f a >>= k = App (f >>= k) (a >>= k)
  Lam b >>= k = Lam (b >>= traverse k)

lam :: Eq v => v -> Term v -> Term v
lam x b = Lam (fmap (\y -> if x == y then Nothing else Just y) b)

nf :: Term v -> Term v
nf (Lam b) = Lam (nf b)
nf (App f a) = case nf f of
  Lam b -> nf (b >>= maybe a Var)
  g -> App g (nf a)
nf v = v

closed :: Term v -> Maybe (Term Void)
closed = traverse (const Nothing)

main :: IO ()
main = do
  let t = grow 3 (\n -> (2 * n, 2 * n + 1)) (1 :: Int)
      k = lam 'x' (lam 'y' (Var 'x'))
  print (grow 2 (\c -> (c, succ c)) 'a')
  print (toList t, sum (negate <$> t))
  print (nf (App k (Var 'y')))
  print (closed k, closed (Var 'z'), fmap vacuous (closed k) == Just k)
  print (liftEq (\a b -> length a == b) [toList k, "ab"] [0, 2], liftCompare compare Nothing (Just 1))
