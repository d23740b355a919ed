{-# LANGUAGE BlockArguments, LambdaCase #-}
import Control.Monad
import Control.Monad.Trans.Class
import Control.Monad.Trans.Except
import Control.Monad.Trans.State.Strict
import Control.Monad.IO.Class
import qualified Data.Map as M
import System.IO
import Text.Read (readMaybe)

data VM = VM { stack :: [Int], dict :: M.Map String (Forth ()) }
type Forth = ExceptT String (StateT VM IO)

push n = lift $ modify \vm -> vm { stack = n : stack vm }

pop :: Forth Int
pop = lift (gets stack) >>= \case
  [] -> throwE "stack underflow"
  x : xs -> x <$ lift do modify \vm -> vm { stack = xs }

compile :: [String] -> Forth ()
compile = \case
  [] -> pure ()
  ":" : name : ws | (body, _ : rest) <- break (== ";") ws -> do
    lift $ modify \vm -> vm { dict = M.insert name (compile body) (dict vm) }
    compile rest
  "if" : ws | (body, _ : rest) <- break (== "then") ws -> do
    c <- pop
    when (c /= 0) do compile body
    compile rest
  w : ws -> do
    d <- lift (gets dict)
    M.findWithDefault (maybe (throwE (w ++ " ?")) push (readMaybe w)) w d
    compile ws

builtins = M.fromList $
  [(n, flip f <$> pop <*> pop >>= push) | (n, f) <- [("+", (+)), ("-", (-)), ("*", (*)), (">", (fromEnum .) . (>))]] ++
  [("dup", pop >>= replicateM_ 2 . push), (".", pop >>= liftIO . putStr . (++ " ") . show), ("swap", replicateM 2 pop >>= mapM_ push)]

main :: IO ()
main = evalStateT loop (VM [] builtins) where
  loop = liftIO isEOF >>= flip unless do
    r <- runExceptT . compile . words =<< liftIO getLine
    liftIO . putStrLn $ either id (const "ok") r
    loop
