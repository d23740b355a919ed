{-# LANGUAGE DataKinds #-}

-- | What the literals of "GHC.TypeLits" share.
module Thunkbook.Singletons (Dictionary (..), sameIf, orderingOf) where

import Data.Type.Equality
import Data.Type.Ord
import Unsafe.Coerce

-- | Laid out as the dictionary of a class with one method is.
data Dictionary method = Dictionary method

-- | The caller has compared the values of the two types.
sameIf :: Bool -> Maybe (a :~: b)
sameIf areEqual = if areEqual then Just (unsafeCoerce Refl) else Nothing

-- | The caller has compared the values of the two types.
orderingOf :: Ordering -> OrderingI a b
orderingOf LT = unsafeCoerce (LTI :: OrderingI 0 1)
orderingOf EQ = unsafeCoerce (EQI :: OrderingI 0 0)
orderingOf GT = unsafeCoerce (GTI :: OrderingI 1 0)
