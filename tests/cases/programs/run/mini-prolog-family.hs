import qualified Data.Map as M
import Control.Monad
import Data.List (intercalate)
import Data.Maybe (maybeToList)

data Term = Var Int String | Fn String [Term] deriving Eq
data Clause = Term :- [Term]
type Subst = M.Map (Int, String) Term

instance Show Term where
  show (Var _ v) = v
  show (Fn f []) = f
  show (Fn f as) = f ++ "(" ++ intercalate ", " (map show as) ++ ")"

walk :: Subst -> Term -> Term
walk s t@(Var i v) = maybe t (walk s) (M.lookup (i, v) s)
walk s (Fn f as) = Fn f (map (walk s) as)

unify :: Subst -> (Term, Term) -> Maybe Subst
unify s (a, b) = case (walk s a, walk s b) of
  (x, y) | x == y -> Just s
  (Var i v, t) -> Just (M.insert (i, v) t s)
  (t, Var i v) -> Just (M.insert (i, v) t s)
  (Fn f xs, Fn g ys) -> guard (f == g && length xs == length ys) >> foldM unify s (zip xs ys)

solve :: [Clause] -> Int -> Subst -> [Term] -> [Subst]
solve _ _ s [] = [s]
solve db n s (g : gs) = do
  h :- body <- db
  s' <- maybeToList (unify s (g, rename h))
  solve db (n + 1) s' (map rename body ++ gs)
  where rename (Var _ v) = Var n v
        rename (Fn f as) = Fn f (rename <$> as)

main :: IO ()
main = forM_ [anc (atom "eve") x, anc x (atom "dan"), add x y (nat 3)] $ \q -> do
  putStrLn ("?- " ++ show q)
  mapM_ (print . (`walk` q)) (solve db 1 M.empty [q])
  where
    [x, y, z] = map (Var 0) ["X", "Y", "Z"]
    atom a = Fn a []
    par a b = Fn "parent" [a, b]
    anc a b = Fn "ancestor" [a, b]
    add a b c = Fn "add" [a, b, c]
    suc t = Fn "s" [t]
    nat n = iterate suc (atom "z") !! n
    db = [par (atom a) (atom b) :- [] | (a, b) <- [("eve", "bo"), ("bo", "cat"), ("cat", "dan"), ("eve", "al")]]
      ++ [anc x y :- [par x y], anc x y :- [par x z, anc z y], add (nat 0) x x :- [], add (suc x) y (suc z) :- [add x y z]]
