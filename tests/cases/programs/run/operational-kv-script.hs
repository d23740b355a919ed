{-# LANGUAGE GADTs, RankNTypes, TypeOperators, LambdaCase #-}
import Control.Monad
import Control.Monad.State
import qualified Data.Map as M

data Program i a where
  Return :: a -> Program i a
  Then :: i x -> (x -> Program i a) -> Program i a

instance Functor (Program i) where fmap = liftM
instance Applicative (Program i) where { pure = Return; (<*>) = ap }
instance Monad (Program i) where
  Return a >>= k = k a
  Then i f >>= k = Then i (f >=> k)

type f ~> g = forall x. f x -> g x

interpret :: Monad m => (i ~> m) -> Program i ~> m
interpret _ (Return a) = pure a
interpret h (Then i k) = h i >>= interpret h . k

data Kv a where
  Get :: String -> Kv (Maybe Int)
  Set :: { key :: String, value :: Int } -> Kv ()
  Keys :: Kv [String]
deriving instance Show (Kv a)

send :: i ~> Program i
send = (`Then` Return)

incr :: String -> Program Kv Int
incr k = do
  n <- maybe 1 (+ 1) <$> send (Get k)
  n <$ send (Set k n)

inMemory :: Monad m => Kv ~> StateT (M.Map String Int) m
inMemory = \case
  Get k -> gets (M.lookup k)
  Set k v -> modify (M.insert k v)
  Keys -> gets M.keys

prefixed :: String -> Kv ~> Program Kv
prefixed p (Get k) = send (Get (p ++ k))
prefixed p s@Set {} = send (Set (p ++ key s) (value s))
prefixed _ Keys = send Keys

main :: IO ()
main = do
  let script = (,) <$> mapM incr ["a", "b", "a"] <*> send Keys
  print (runState (interpret inMemory script) (M.singleton "b" 41))
  runStateT (interpret (\i -> liftIO (print i) >> inMemory i) (interpret (prefixed "t1:") script)) M.empty >>= print
