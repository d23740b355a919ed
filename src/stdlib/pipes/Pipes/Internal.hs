-- | The constructors of 'Proxy', for combinators that the public operators cannot express.
module Pipes.Internal (Proxy (..), unsafeHoist, observe, X, closed) where

import Thunkbook.Pipes.Proxy

-- | Puts exactly one effect before each step, so that equal pipes have equal shapes.
observe :: Monad m => Proxy a' a b' b m r -> Proxy a' a b' b m r
observe = M . settle
  where
    settle (Request question resume) = pure (Request question (observe . resume))
    settle (Respond value resume) = pure (Respond value (observe . resume))
    settle (M effect) = effect >>= settle
    settle finished = pure finished
