{-# LANGUAGE GADTs #-}
import Data.Functor.Const
import Text.Read (readMaybe)

data Ap f a where
  Pure :: a -> Ap f a
  Ap :: f x -> Ap f (x -> a) -> Ap f a

instance Functor (Ap f) where
  fmap f (Pure a) = Pure (f a)
  fmap f (Ap x k) = Ap x ((f .) <$> k)

instance Applicative (Ap f) where
  pure = Pure
  Pure f <*> y = f <$> y
  Ap x k <*> y = Ap x (flip <$> k <*> y)

runAp :: Applicative g => (forall x. f x -> g x) -> Ap f a -> g a
runAp _ (Pure a) = pure a
runAp nt (Ap x k) = (\a f -> f a) <$> nt x <*> runAp nt k

data Opt a where
  Opt :: (Read a, Show a) => { key :: String, def :: Maybe a } -> Opt a
  Switch :: { key' :: String } -> Opt Bool

one o = Ap o (Pure id)

data Render = Render { size :: (Int, Int), gamma :: Float, fast :: Bool } deriving Show

options :: Ap Opt Render
options = Render <$> one (Opt "size" Nothing) <*> one Opt { key = "gamma", def = Just 2.2 } <*> one (Switch "fast")

help :: Opt a -> Const [String] a
help (Opt k d) = Const [k ++ maybe " (required)" ((" = " ++) . show) d]
help s@Switch{} = Const ["[" ++ key' s ++ "]"]

from :: [String] -> Opt a -> Either String a
from args (Switch k) = Right (k `elem` args)
from args Opt { key = k, def = d } = case dropWhile (/= k) args of
  _ : v : _ -> maybe (Left ("bad " ++ k)) Right (readMaybe v)
  _ -> maybe (Left ("need " ++ k)) Right d

main :: IO ()
main = do
  mapM_ putStrLn (getConst (runAp help options))
  mapM_ (\l -> print (runAp (from (words l)) options)) ["size (4,3) fast", "gamma 1", "gamma x size (1,1)"]
