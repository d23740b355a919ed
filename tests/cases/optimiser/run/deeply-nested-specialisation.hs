import Control.Monad
import Control.Monad.Except
import Control.Monad.Reader
import Control.Monad.State
import Control.Monad.Writer
import Data.Monoid (Sum (..))

data Term = Number Int | Variable Int | Lambda Term | Apply Term Term | Plus Term Term | IfZero Term Term Term

data Value = Int Int | Function [Value] Term

evaluate :: (MonadReader [Value] m, MonadState Int m, MonadError String m) => Term -> m Value
evaluate term = do
  modify' (+ 1)
  case term of
    Number n -> pure (Int n)
    Variable index -> asks (!! index)
    Lambda body -> asks (`Function` body)
    Plus a b -> Int <$> liftM2 (+) (number a) (number b)
    IfZero test yes no -> number test >>= \n -> evaluate (if n == 0 then yes else no)
    Apply f x -> do
      function <- evaluate f
      argument <- evaluate x
      case function of
        Function scope body -> local (const (argument : scope)) (evaluate body)
        Int _ -> throwError "not a function"

number :: (MonadReader [Value] m, MonadState Int m, MonadError String m) => Term -> m Int
number term = evaluate term >>= \value -> case value of
  Int n -> pure n
  _ -> throwError "not a number"

triangle :: Int -> Term
triangle n = Apply (Apply step step) (Number n)
  where
    step = Lambda (Lambda (IfZero (Variable 0) (Number 0) (Plus (Variable 0) again)))
    again = Apply (Apply (Variable 1) (Variable 1)) (Plus (Variable 0) (Number (-1)))

run :: Int -> Writer (Sum Int) ()
run n = case runState (runExceptT (runReaderT (number (triangle n)) [])) 0 of
  (Right result, steps) -> tell (Sum (result + steps))
  (Left problem, _) -> error problem

main :: IO ()
main = print (getSum (execWriter (mapM_ run [1 .. 30])))
