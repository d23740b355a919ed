{-# LANGUAGE DataKinds, GADTs, LambdaCase #-}
import Control.Monad
import Data.Kind (Type)

data Union (r :: [Type -> Type]) a where
  Here :: f a -> Union (f : r) a
  There :: Union r a -> Union (f : r) a

class Member f r where inj :: f a -> Union r a
instance {-# OVERLAPPING #-} Member f (f : r) where inj = Here
instance Member f r => Member f (g : r) where inj = There . inj

data Eff r a = Done a | forall x. Step (Union r x) (x -> Eff r a)
instance Functor (Eff r) where fmap = liftM
instance Applicative (Eff r) where pure = Done; (<*>) = ap
instance Monad (Eff r) where
  Done a >>= k = k a
  Step u q >>= k = Step u (q >=> k)

send :: Member f r => f a -> Eff r a
send f = Step (inj f) Done

handle :: (a -> Eff r b) -> (forall x. f x -> (x -> Eff r b) -> Eff r b) -> Eff (f : r) a -> Eff r b
handle ret h = \case
  Done a -> ret a
  Step (Here f) k -> h f (handle ret h . k)
  Step (There u) k -> Step u (handle ret h . k)

data Flip a where Flip :: Flip Bool
data Say a where Say :: String -> Say ()
newtype Abort a = Abort String

runFlip :: Eff (Flip : r) a -> Eff r [a]
runFlip = handle (pure . pure) (\Flip k -> (++) <$> k True <*> k False)
runSay :: Eff (Say : r) a -> Eff r ([String], a)
runSay = handle (pure . pure) (\(Say s) k -> (([s], ()) *>) <$> k ())
runAbort :: Eff (Abort : r) a -> Eff r (Either String a)
runAbort = handle (pure . Right) (\(Abort e) _ -> pure (Left e))
run :: Eff '[] a -> a
run (Done a) = a

prog :: (Member Flip r, Member Say r, Member Abort r) => Eff r Int
prog = do
  n <- length . filter id <$> replicateM 2 (send Flip)
  send (Say ("heads " ++ show n))
  if n == 0 then send (Abort "bust") else pure (n * 10)

main :: IO ()
main = do
  print . run . runSay . runFlip $ runAbort prog
  print . run . runFlip . runSay $ runAbort prog
  print . run . runSay . runAbort $ runFlip prog
