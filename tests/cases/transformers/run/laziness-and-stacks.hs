import Control.Applicative
import Control.Applicative.Backwards
import Control.Applicative.Lift
import Control.Exception
import Control.Monad
import Control.Monad.Cont
import Control.Monad.Except
import Control.Monad.RWS
import Control.Monad.Reader
import Control.Monad.State.Lazy qualified as Lazy
import Control.Monad.State.Strict qualified as Strict
import Control.Monad.Trans.Accum
import Control.Monad.Trans.Cont (reset, shift)
import Control.Monad.Trans.Except (finallyE)
import Control.Monad.Trans.Maybe
import Control.Monad.Trans.Select
import Control.Monad.Trans.Writer.CPS qualified as CPS
import Control.Monad.Writer
import Control.Monad.Writer.Strict qualified as StrictWriter
import Data.Foldable (toList)
import Data.Functor.Reverse
import Data.List (find)
import Data.Maybe (fromMaybe)

attempt :: Show a => a -> IO ()
attempt value = print value `catch` \(ErrorCall message) -> putStrLn message

main :: IO ()
main = do
  print (take 3 (Lazy.evalState (mapM (\n -> modify (+ n) >> get) [1 ..]) 0))
  print (take 3 (execWriter (forever (tell "ab"))))
  attempt (Lazy.evalState (error "skipped" >> pure 1) ())
  attempt (Strict.evalState (error "strict state" >> pure 1) ())
  attempt (Strict.evalState (modify (error "unevaluated") >> pure 1) ())
  attempt (Strict.evalState (modify' (error "modify'") >> pure 1) ())
  attempt (fst (StrictWriter.runWriter (tell (error "unevaluated" :: String) >> pure 1)))
  attempt (fst (CPS.runWriter (tell (error "CPS writer" :: String) >> pure 1)))
  print (CPS.runWriter (tell "a" >> listen (censor reverse (tell "bc")) <* tell "d"))
  let risky :: (MonadState Int m, MonadError String m) => m ()
      risky = (put 1 >> throwError "no") `catchError` \_ -> modify (+ 10)
  print (Lazy.runState (runExceptT risky) 0, runExcept (Lazy.runStateT risky 0))
  print (runWriter (runExceptT (finallyE (throwError 'x') (tell "cleaned") :: ExceptT Char (Writer String) ())))
  print (runExcept (throwError "a" <|> throwError "b" :: Except String ()), runWriter (runMaybeT (tell "x" >> empty <|> pure 1)))
  print (runRWS (asks succ >>= put >> listens length (tell "ab") >>= \r -> local (* 2) ((r,) <$> ask)) 5 0)
  print (evalCont (Lazy.runStateT (callCC (\out -> put 1 >> out 'a') <* modify (* 2)) 0))
  print (runReader (runContT (local (+ 1) ask) (\inner -> asks (inner,))) 1)
  print (evalCont (reset ((+ 1) <$> shift (\k -> pure (k (k 10))))))
  evalContT (label 0 >>= \(again, n) -> lift (print n) >> when (n < 2) (again (n + 1)))
  print (runAccum (add "a" >> looks length >>= \n -> add (show n) >> look) "xy")
  print (runSelect (replicateM 2 (select (\good -> fromMaybe 0 (find good [1 .. 5])))) ((== 7) . sum))
  print (forwards (traverse (\c -> Backwards ([c], c)) "abc"), toList (Reverse "abc"))
  print (runErrors (failure "a" *> pure () <* failure "b"))
  print (MaybeT [Just 1, Nothing], ExceptT (Just (Left 'e' :: Either Char ())), writer (1, "w") :: Writer String Int)
  print (read "MaybeT [Just 1]" == MaybeT [Just (1 :: Int)])
