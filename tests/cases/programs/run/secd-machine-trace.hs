import Data.List (elemIndex)
import Data.Maybe (fromJust)

data Expr = Var String | Int Integer | Lam String Expr | App Expr Expr | Sub Expr Expr
          | Mul Expr Expr | IfZ Expr Expr Expr | Rec String String Expr

data Op = LD Int | LDC Integer | CLO [Op] | RCLO [Op] | AP | RET | SUB | MUL | SEL [Op] [Op] deriving Show

data Val = N !Integer | Closure [Op] [Val]

instance Show Val where
  showsPrec d (N n) = showsPrec d n
  showsPrec _ Closure{} = showString "<fun>"

comp :: [String] -> Expr -> [Op] -> [Op]
comp g (Var x) = (LD (fromJust (elemIndex x g)) :)
comp _ (Int n) = (LDC n :)
comp g (Lam x b) = (CLO (comp (x : g) b [RET]) :)
comp g (Rec f x b) = (RCLO (comp (x : f : g) b [RET]) :)
comp g (App f a) = comp g f . comp g a . (AP :)
comp g (Sub a b) = comp g a . comp g b . (SUB :)
comp g (Mul a b) = comp g a . comp g b . (MUL :)
comp g (IfZ c t e) = comp g c . (SEL (comp g t []) (comp g e []) :)

trace' st@(s, e, c, d) = st : case (s, c, d) of
  (_, LD i : k, _) -> trace' (e !! i : s, e, k, d)
  (_, LDC n : k, _) -> trace' (N n : s, e, k, d)
  (_, CLO b : k, _) -> trace' (Closure b e : s, e, k, d)
  (_, RCLO b : k, _) -> let f = Closure b (f : e) in trace' (f : s, e, k, d)
  (v : Closure b e' : r, AP : k, _) -> trace' ([], v : e', b, (r, e, k) : d)
  (v : _, RET : _, (r, e', k) : d') -> trace' (v : r, e', k, d')
  (N y : N x : r, SUB : k, _) -> trace' (N (x - y) : r, e, k, d)
  (N y : N x : r, MUL : k, _) -> trace' (N (x * y) : r, e, k, d)
  (N n : r, SEL t f : k, _) -> trace' (r, e, (if n == 0 then t else f) ++ k, d)
  _ -> []

main = do
  let fact = Rec "f" "n" (IfZ (Var "n") (Int 1) (Mul (Var "n") (App (Var "f") (Sub (Var "n") (Int 1)))))
      go e = trace' ([], [], comp [] e [], [])
      big = go (App fact (Int 25))
  print (comp [] fact [])
  mapM_ print (go (App (Lam "x" (Sub (Int 0) (Var "x"))) (Int 4)))
  print (length big, maximum [length d | (_, _, _, d) <- big], last big)
