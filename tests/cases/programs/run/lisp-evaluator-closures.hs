{-# LANGUAGE LambdaCase #-}
import Control.Monad.Except
import Control.Monad.IO.Class (liftIO)
import Control.Monad ((<=<), forM_)
import Data.IORef
import Text.ParserCombinators.Parsec

data Val = Atom String | Int Integer | List [Val] | Fn ([Val] -> Eval Val)
type Eval = ExceptT String IO
type Env = [(String, IORef Val)]

instance Show Val where
  show = \case { Atom a -> a; Int n -> show n; List vs -> "(" ++ unwords (map show vs) ++ ")"; Fn _ -> "<fn>" }

sexp :: Parser Val
sexp = (Int . read <$> many1 digit <|> Atom <$> many1 (letter <|> oneOf "+-*<!")
  <|> List <$> between (char '(' >> spaces) (char ')') (many sexp)) <* spaces

eval :: Env -> Val -> Eval Val
eval env = \case
    Atom a -> ref a >>= liftIO . readIORef
    List [Atom "quote", v] -> pure v
    List [Atom "if", c, t, e] -> eval env c >>= \case Int 0 -> eval env e; _ -> eval env t
    List [Atom "set!", Atom a, e] -> do { r <- ref a; v <- eval env e; v <$ liftIO (writeIORef r v) }
    List (Atom "fn" : List ps : body) -> pure . Fn $ \args -> do
      refs <- liftIO (mapM newIORef args)
      last <$> mapM (eval (zip (map show ps) refs ++ env)) body
    List (f : args) -> eval env f >>= \case
      Fn g -> g =<< mapM (eval env) args
      v -> throwError ("not a function: " ++ show v)
    v -> pure v
  where ref :: String -> Eval (IORef Val)
        ref a = maybe (throwError ("unbound: " ++ a)) pure (lookup a env)

main :: IO ()
main = do
  let arith f = Fn (fmap (Int . foldl1 f) . mapM (\case Int n -> pure n; v -> throwError ("not a number: " ++ show v)))
  env <- (traverse . traverse) newIORef [("+", arith (+)), ("-", arith (-)), ("*", arith (*)), ("f", List [])]
  src <- lines <$> getContents
  forM_ src $ either (putStrLn . ("! " ++)) print <=< runExceptT . (eval env <=< withExceptT show . liftEither . parse sexp "")
