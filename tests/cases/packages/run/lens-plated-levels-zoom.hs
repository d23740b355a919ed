import Control.Lens
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer
import Data.Monoid (Sum (..))
import Data.Tree (Tree (..))

data Expr = Lit Int | Neg Expr | Add Expr Expr deriving (Show)

instance Plated Expr where
  plate f (Neg e) = Neg <$> f e
  plate f (Add a b) = Add <$> f a <*> f b
  plate _ e = pure e

_Lit :: Prism' Expr Int
_Lit = prism' Lit (\e -> case e of Lit n -> Just n; _ -> Nothing)

simplify :: Expr -> Maybe Expr
simplify (Neg (Lit n)) = Just (Lit (negate n))
simplify (Add (Lit a) (Lit b)) = Just (Lit (a + b))
simplify _ = Nothing

withdraw :: ExceptT String (WriterT [Int] (State Int)) (Sum Int)
withdraw = do
  left <- id <-= 5
  tell [left]
  if left < 0 then throwError "overdrawn" else pure (Sum left)

main :: IO ()
main = do
  let expr = Add (Neg (Add (Lit 1) (Lit 2))) (Lit 7)
  print (children expr, length (universe expr), expr ^.. cosmos . _Lit, expr & deep _Lit *~ 10)
  print (rewrite simplify expr, transform (_Lit +~ 1) expr, para (\_ depths -> 1 + maximum (0 : depths)) expr :: Int)
  print (["hello", "world"] ^.. levels (traverse . traverse))
  print (["dog", "cat"] ^@.. levels (traverse . traverse) <. traverse)
  print (["dog", "cat"] & ilevels (traversed <.> traversed) . itraversed %@~ \(i, j) c -> (i, j, c))
  print (Node 1 [Node 2 [Node 4 []], Node 3 []] ^.. levels traverse . traverse)
  print (runState (zoom traversed (modify succ >> gets pure)) "abc" :: (String, String))
  print (runState (runWriterT (runExceptT (zoom _1 withdraw))) (7, 'x'))
  print (runState (runWriterT (runExceptT (zoom both withdraw))) (7, 2))
  print (runReader (magnify _2 (asks length)) ('a', "bc"), magnify each pure (1, 2) :: [Int])
