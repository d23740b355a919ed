{-# LANGUAGE GADTs #-}
data Expr a where
  IntE :: Int -> Expr Int
  BoolE :: Bool -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a

eval :: Expr a -> a
eval (IntE n) = n
eval (BoolE b) = not 1 && length b
eval (If c t e) = if c then eval t else eval e

main :: IO ()
main = pure ()
