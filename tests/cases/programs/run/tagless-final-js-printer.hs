{-# LANGUAGE NoMonomorphismRestriction #-}
class Lang r where
  int :: Int -> r Int
  add :: r Int -> r Int -> r Int
  leq :: r Int -> r Int -> r Bool
  if_ :: r Bool -> r a -> r a -> r a
  lam :: (r a -> r b) -> r (a -> b)
  app :: r (a -> b) -> r a -> r b
  rec :: (r a -> r a) -> r a

newtype Eval a = Eval { eval :: a }
instance Lang Eval where
  int = Eval
  add a b = Eval (eval a + eval b)
  leq a b = Eval (eval a <= eval b)
  if_ c a b = if eval c then a else b
  lam f = Eval (eval . f . Eval)
  app f = Eval . eval f . eval
  rec f = let x = f x in x

newtype Js a = Js { js :: Int -> String }
binder fmt f = Js $ \n -> let v = 'x' : show n in fmt v (js (f (Js (const v))) (n + 1))
instance Lang Js where
  int = Js . const . show
  add a b = Js (js a <> const " + " <> js b)
  leq a b = Js (js a <> const " <= " <> js b)
  if_ c a b = Js (mconcat [js c, const " ? ", js a, const " : ", js b])
  lam = binder (\v b -> "(" ++ v ++ " => " ++ b ++ ")")
  app f a = Js (\n -> js f n ++ "(" ++ js a n ++ ")")
  rec = binder (\v b -> "fix(" ++ v ++ " => " ++ b ++ ")")

fib = rec $ \self -> lam $ \n ->
  if_ (n `leq` int 1) n (app self (n `add` int (-1)) `add` app self (n `add` int (-2)))

twice = lam (\f -> lam (app f . app f))

main :: IO ()
main = do
  putStrLn (js fib 0)
  print (map (eval fib) [0, 5 .. 20])
  putStrLn (js (twice `app` lam (\x -> add x x)) 0)
  print (eval (twice `app` fib `app` int 7))
