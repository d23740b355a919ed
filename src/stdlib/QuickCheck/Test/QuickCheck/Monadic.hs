-- | Properties of monadic code.
module Test.QuickCheck.Monadic
  ( PropertyM (..), run, assert, assertWith, pre, pick, forAllM, wp, monitor, stop
  , monadic, monadic', monadicIO, monadicST, runSTGen
  ) where

import Control.Monad (ap, unless)
import Control.Monad.IO.Class
import Control.Monad.ST (ST, runST)
import Control.Monad.Trans.Class
import Test.QuickCheck.Gen
import Test.QuickCheck.Property
import Thunkbook.QuickCheck.Trial (Property (..), Trial (..), falsified)

-- | Each step is handed the rest of the property.
newtype PropertyM m a = MkPropertyM {unPropertyM :: (a -> Gen (m Property)) -> Gen (m Property)}
  deriving (Functor)

instance Applicative (PropertyM m) where
  pure value = MkPropertyM ($ value)
  (<*>) = ap

instance Monad (PropertyM m) where
  earlier >>= later = MkPropertyM (\rest -> unPropertyM earlier ((`unPropertyM` rest) . later))

instance Monad m => MonadFail (PropertyM m) where
  fail = stop . failing

instance MonadTrans PropertyM where
  lift = run

instance MonadIO m => MonadIO (PropertyM m) where
  liftIO = run . liftIO

failing :: String -> Property
failing why = MkProperty (pure (pure (Trial (falsified why) [])))

stop :: (Testable prop, Monad m) => prop -> PropertyM m a
stop = MkPropertyM . const . pure . pure . property

run :: Monad m => m a -> PropertyM m a
run action = MkPropertyM (\rest -> MkGen (\seed size -> action >>= \value -> unGen (rest value) seed size))

monitor :: Monad m => (Property -> Property) -> PropertyM m ()
monitor change = MkPropertyM (\rest -> fmap change <$> rest ())

assert, pre :: Monad m => Bool -> PropertyM m ()
assert holds = unless holds (fail "Assertion failed")
pre holds = unless holds (stop Discard)

assertWith :: Monad m => Bool -> String -> PropertyM m ()
assertWith holds note = monitor (counterexample ((if holds then "Passed: " else "Failed: ") ++ note)) >> assert holds

pick :: (Monad m, Show a) => Gen a -> PropertyM m a
pick generator = do
  value <- MkPropertyM (generator >>=)
  value <$ monitor (again . counterexample (show value))

forAllM :: (Monad m, Show a) => Gen a -> (a -> PropertyM m b) -> PropertyM m b
forAllM = (>>=) . pick

wp :: Monad m => m a -> (a -> PropertyM m b) -> PropertyM m b
wp = (>>=) . run

monadic' :: (Testable a, Monad m) => PropertyM m a -> Gen (m Property)
monadic' steps = unPropertyM steps (pure . pure . property)

monadic :: (Testable a, Monad m) => (m Property -> Property) -> PropertyM m a -> Property
monadic perform = property . fmap perform . monadic'

monadicIO :: Testable a => PropertyM IO a -> Property
monadicIO = monadic ioProperty

monadicST :: Testable a => (forall s. PropertyM (ST s) a) -> Property
monadicST steps = property (runSTGen (monadic' steps))

runSTGen :: (forall s. Gen (ST s a)) -> Gen a
runSTGen generator = MkGen (\seed size -> runST (unGen generator seed size))
