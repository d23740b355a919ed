import Data.Function (fix)

data E = X | C Double | E :+ E | E :* E | Pow E Int | Fun String E deriving Eq
infixl 6 :+
infixl 7 :*

instance Show E where
  showsPrec _ X = showChar 'x'
  showsPrec d (C c) = showsPrec d c
  showsPrec d (a :+ b) = showParen (d > 6) $ showsPrec 6 a . showString " + " . showsPrec 6 b
  showsPrec d (a :* b) = showParen (d > 7) $ showsPrec 7 a . showChar '*' . showsPrec 7 b
  showsPrec _ (Pow a n) = showsPrec 9 a . showChar '^' . showsPrec 9 n
  showsPrec _ (Fun f a) = showString f . showParen True (shows a)

instance Num E where
  0 + b = b
  a + 0 = a
  C a + C b = C (a + b)
  a + b = a :+ b
  0 * _ = 0
  _ * 0 = 0
  1 * b = b
  a * 1 = a
  C a * C b = C (a * b)
  a * b | a == b = Pow a 2 | otherwise = a :* b
  negate = (C (-1) *)
  fromInteger = C . fromInteger
  abs = Fun "abs"; signum = Fun "sgn"

instance Fractional E where { recip a = Pow a (-1); fromRational = C . fromRational }

instance Floating E where
  pi = C pi
  exp = Fun "exp"; log = Fun "log"; sin = Fun "sin"; cos = Fun "cos"
  asin = Fun "asin"; acos = Fun "acos"; atan = Fun "atan"; sinh = Fun "sinh"; cosh = Fun "cosh"
  asinh = Fun "asinh"; acosh = Fun "acosh"; atanh = Fun "atanh"

d :: E -> E
d X = 1
d (C _) = 0
d (a :+ b) = d a + d b
d (a :* b) = d a * b + a * d b
d (Pow a n) = fromIntegral n * (if n == 2 then a else Pow a (n - 1)) * d a
d (Fun f a) = d a * case f of "exp" -> exp a; "log" -> recip a; "sin" -> cos a; "cos" -> - sin a

main :: IO ()
main = mapM_ (\e -> putStrLn (show e ++ "  ~>  " ++ show (d e)))
  [3 * X * X + 2.5, X ^ 5, sin (2 * X) - X, tan X, sqrt X, logBase 2 X, X ** X]
