-- | Lazy state threads: an effect happens when something that comes after it is needed.
module Control.Monad.ST.Lazy
  ( ST, runST, fixST, strictToLazyST, lazyToStrictST, RealWorld, stToIO
  ) where

import Control.Monad (ap, liftM)
import Control.Monad.Fix (MonadFix (..))
import GHC.IO.Unsafe (unsafePerformIO)
import GHC.ST (RealWorld)
import GHC.ST qualified as Strict
import GHC.Types (Type)

-- | Evaluating it performs all the effects so far.
data Past = Past

newtype ST (s :: Type) a = ST {after :: Past -> (a, Past)}

instance Functor (ST s) where
  fmap = liftM

instance Applicative (ST s) where
  pure value = ST (value,)
  (<*>) = ap

instance Monad (ST s) where
  first >>= continue = ST $ \past ->
    let outcome = after first past in after (continue (fst outcome)) (snd outcome)

instance MonadFix (ST s) where
  mfix = fixST

runST :: (forall s. ST s a) -> a
runST thread = fst (after thread Past)

fixST :: (a -> ST s a) -> ST s a
fixST step = ST $ \past -> let outcome = after (step (fst outcome)) past in outcome

strictToLazyST :: Strict.ST s a -> ST s a
strictToLazyST (Strict.ST action) = ST $ \Past -> unsafePerformIO (fmap (,Past) action)

lazyToStrictST :: ST s a -> Strict.ST s a
lazyToStrictST thread = do
  past <- pure Past
  case after thread past of (value, Past) -> pure value

stToIO :: ST RealWorld a -> IO a
stToIO thread = case lazyToStrictST thread of Strict.ST action -> action
