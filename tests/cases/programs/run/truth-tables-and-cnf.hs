import Control.Monad (replicateM)
import Data.List (nub, sort, union)
import Data.Maybe (fromJust)

infixr 3 :&:
infixr 2 :|:
infixr 1 :=>

data Prop = Var Char | Not Prop | Prop :&: Prop | Prop :|: Prop | Prop :=> Prop
  deriving (Eq, Ord, Show, Read)

eval env p = case p of
  Var v   -> fromJust $ lookup v env
  Not a   -> not $ eval env a
  a :&: b -> eval env a && eval env b
  a :|: b -> eval env a || eval env b
  a :=> b -> eval env a <= eval env b

vars = sort . nub . filter (`elem` "pqs") . show

envs p = zip (vars p) <$> replicateM (length (vars p)) [False ..]

cnf :: Prop -> [[Prop]]
cnf (a :&: b)       = cnf a `union` cnf b
cnf (a :|: b)       = [c `union` d | c <- cnf a, d <- cnf b]
cnf (a :=> b)       = cnf (Not a :|: b)
cnf (Not (Not a))   = cnf a
cnf (Not (a :&: b)) = cnf (Not a :|: Not b)
cnf (Not (a :|: b)) = cnf (Not a :&: Not b)
cnf (Not (a :=> b)) = cnf (a :&: Not b)
cnf literal         = [[literal]]

vars :: Prop -> String

main = mapM_ report [((p :=> q) :=> p) :=> p, p :&: Not q :|: s, read "Not (Var 'p' :&: (Var 'q' :&: Var 's'))"]
  where
    [p, q, s] = map Var "pqs"
    report f = do
      print f
      putStr $ unlines [ unwords [take 1 (show b) | (_, b) <- e] ++ " | " ++ show (eval e f) | e <- envs f ]
      print (all (`eval` f) (envs f), cnf f)
