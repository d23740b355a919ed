import Control.Monad
import Control.Monad.Except
import Control.Monad.ST
import Control.Monad.Trans (lift)
import Data.STRef

data Exp = V Char | Exp :$ Exp | Char :\ Exp | One
infixl 5 :$
infixr 4 :\

data Ty s = TInt | Fun (Ty s) (Ty s) | Meta Char (STRef s (Maybe (Ty s)))
type Infer s = ExceptT String (ST s)

prune :: Ty s -> Infer s (Ty s)
prune t@(Meta _ r) = lift (readSTRef r) >>= maybe (pure t) prune
prune (Fun a b) = Fun <$> prune a <*> prune b
prune t = pure t

render :: Bool -> Ty s -> ShowS
render _ TInt = showString "Int"
render _ (Meta c _) = showChar c
render p (Fun a b) = showParen p (render True a . showString " -> " . render False b)

unify :: Ty s -> Ty s -> Infer s ()
unify x y = join (go <$> prune x <*> prune y)
  where
    go TInt TInt = pure ()
    go (Fun a b) (Fun c d) = unify a c *> unify b d
    go (Meta _ r) (Meta _ q) | r == q = pure ()
    go (Meta c r) t | occurs r t = throwError ("infinite type " ++ c : " = " ++ render False t "")
                    | otherwise = lift (writeSTRef r (Just t))
    go t m@Meta{} = go m t
    go a b = throwError (render True a " is not " ++ render True b "")
    occurs r t = case t of { Meta _ q -> r == q; Fun a b -> occurs r a || occurs r b; _ -> False }

typeOf :: Exp -> Either String String
typeOf e = runST $ do
  supply <- newSTRef 'a'
  let fresh = lift (Meta <$> readSTRef supply <*> newSTRef Nothing <* modifySTRef supply succ)
      infer _ One = pure TInt
      infer g (V x) = maybe (throwError ("unbound " ++ [x])) pure (lookup x g)
      infer g (x :\ b) = do { t <- fresh; Fun t <$> infer ((x, t) : g) b }
      infer g (f :$ a) = do
        tf <- infer g f
        ta <- infer g a
        r <- fresh
        r <$ unify tf (Fun ta r)
  runExceptT (flip (render False) "" <$> (infer [] e >>= prune))

main :: IO ()
main = mapM_ (print . typeOf)
  [ 'x' :\ V 'x', 'f' :\ 'g' :\ 'x' :\ V 'f' :$ V 'x' :$ (V 'g' :$ V 'x')
  , 'x' :\ V 'x' :$ V 'x', One :$ One, 'f' :\ V 'f' :$ (V 'f' :$ One), V 'q' ]
