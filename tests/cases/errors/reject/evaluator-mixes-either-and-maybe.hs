data Expr = Num Int | Var String | Add Expr Expr

eval :: [(String, Int)] -> Expr -> Either String Int
eval _ (Num n) = Right n
eval env (Var v) = lookup v env
eval env (Add a b) = eval env a + eval env b

main :: IO ()
main = pure ()
