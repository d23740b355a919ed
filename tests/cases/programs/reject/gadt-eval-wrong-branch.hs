{-# LANGUAGE GADTs #-}
data Expr a where
  IntE :: Int -> Expr Int
  IsZero :: Expr Int -> Expr Bool
  If :: Expr Bool -> Expr a -> Expr a -> Expr a

eval :: Expr a -> a
eval (IntE n) = n
eval (IsZero e) = eval e
eval (If c t e) = if eval c then eval t else eval e

main :: IO ()
main = print (eval (If (IsZero (IntE 0)) (IntE 1) (IntE 2)))
