{-# LANGUAGE GADTs #-}
import Data.Dynamic
import Data.IORef
import Data.Typeable
import qualified Data.Map as Map
import Control.Monad

data Listener where
  Listener :: Typeable e => (e -> IO ()) -> Listener

newtype Bus = Bus (IORef [Listener])
newtype Login = Login String deriving Show
data Order a = Order a Int deriving Show

on :: Typeable e => Bus -> (e -> IO ()) -> IO ()
on (Bus r) f = atomicModifyIORef' r (\ls -> (ls ++ [Listener f], ()))

publish :: Typeable e => Bus -> e -> IO ()
publish (Bus r) e = do
  ls <- readIORef r
  let acts = [f x | Listener f <- ls, Just x <- [cast e]]
  when (null acts) $ putStrLn ("nobody wants " ++ show (typeOf e))
  sequence_ acts

describe :: forall a. Typeable a => a -> String
describe x | Just Refl <- eqT @a @Int = "int " ++ show (x + 1)
           | Just Refl <- eqT @a @String = "string " ++ reverse x
           | otherwise = show (splitTyConApp (typeOf x))

main :: IO ()
main = do
  bus <- Bus <$> newIORef []
  on bus $ \(Login u) -> putStrLn ("hello " ++ u) >> publish bus (Order "gift" 1)
  on bus $ \o -> print (o :: Order String)
  publish bus (Login "mo")
  publish bus (Order 'x' 2)
  publish bus (Map.singleton True [()], not)
  let bag = [toDyn (3 :: Int), toDyn "s", toDyn ((* 2) :: Int -> Int)]
  print bag
  print [fromDyn r (0 :: Int) | f <- bag, x <- bag, Just r <- [dynApply f x]]
  mapM_ putStrLn [describe (1 :: Int), describe "abc", describe (Left 'a' :: Either Char Bool)]
