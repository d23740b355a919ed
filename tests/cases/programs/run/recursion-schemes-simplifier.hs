{-# LANGUAGE UndecidableInstances, LambdaCase #-}
import Control.Arrow ((&&&))
import Control.Monad ((<=<))
import qualified Data.Set as Set

newtype Fix f = Fix { unFix :: f (Fix f) }
deriving instance Show (f (Fix f)) => Show (Fix f)

data E r = Lit Int | Var Char | Add r r | Mul r r deriving (Show, Functor, Foldable, Traversable)

cata alg = alg . fmap (cata alg) . unFix
ana co = Fix . fmap (ana co) . co
para :: Functor f => (f (Fix f, a) -> a) -> Fix f -> a
para alg = alg . fmap (id &&& para alg) . unFix
cataM :: (Traversable f, Monad m) => (f a -> m a) -> Fix f -> m a
cataM alg = alg <=< traverse (cataM alg) . unFix

a +. b = Fix (Add a b)
a *. b = Fix (Mul a b)
lit = Fix . Lit

pretty = cata $ \case
  Lit n -> show n
  Var v -> [v]
  Add a b -> "(" ++ a ++ " + " ++ b ++ ")"
  Mul a b -> a ++ "*" ++ b

simplify = cata $ \case
  Add (Fix (Lit 0)) e -> e
  Add e (Fix (Lit 0)) -> e
  Mul (Fix (Lit 0)) _ -> lit 0
  Mul (Fix (Lit 1)) e -> e
  Mul e (Fix (Lit 1)) -> e
  e -> Fix e

deriv x = para $ \case
  Var v | v == x -> lit 1
  Add (_, a) (_, b) -> a +. b
  Mul (a, a') (b, b') -> (a' *. b) +. (a *. b')
  _ -> lit 0

main = do
  let x = Fix (Var 'x')
      e = (lit 3 *. (x *. x)) +. (Fix (Var 'y') *. x)
      eval env = cataM $ \case
        Lit n -> Right n
        Var v -> maybe (Left v) Right (lookup v env)
        Add a b -> Right (a + b)
        Mul a b -> Right (a * b)
  mapM_ (putStrLn . pretty) [e, deriv 'x' e, simplify (deriv 'x' e)]
  print (eval [('x', 2)] e, eval (zip "xy" [2, 5]) e)
  print (cata (\case Var v -> Set.singleton v; o -> Set.unions o) e)
  print (ana (\n -> if n < 2 then Lit n else Add (n - 1) (n - 2)) 2)
