{-# LANGUAGE DataKinds #-}
{-# LANGUAGE GADTs #-}
{-# LANGUAGE TypeFamilies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | Ordering types. The compiler computes 'Compare' for literals.
module Data.Type.Ord
  ( Compare, OrderingI (..), type (<=), type (<=?), type (>=), type (>=?), type (>), type (>?), type (<), type (<?)
  , Max, Min, OrdCond
  ) where

import GHC.TypeError
import GHC.Types (Constraint)

infix 4 <=, <=?, >=, >=?, >, >?, <, <?

type family Compare (a :: k) (b :: k) :: Ordering

data OrderingI a b where
  LTI :: (Compare a b ~ 'LT) => OrderingI a b
  EQI :: (Compare a a ~ 'EQ) => OrderingI a a
  GTI :: (Compare a b ~ 'GT) => OrderingI a b

deriving instance Eq (OrderingI a b)
deriving instance Show (OrderingI a b)

type family OrdCond (order :: Ordering) (lt :: k) (eq :: k) (gt :: k) :: k where
  OrdCond 'LT lt eq gt = lt
  OrdCond 'EQ lt eq gt = eq
  OrdCond 'GT lt eq gt = gt

type m <=? n = OrdCond (Compare m n) 'True 'True 'False

type m >=? n = OrdCond (Compare m n) 'False 'True 'True

type m <? n = OrdCond (Compare m n) 'True 'False 'False

type m >? n = OrdCond (Compare m n) 'False 'False 'True

type Max m n = OrdCond (Compare m n) n n m

type Min m n = OrdCond (Compare m n) m m n

type x <= y = Assert (x <=? y) (Unsatisfied x " <= " y)

type x >= y = Assert (x >=? y) (Unsatisfied x " >= " y)

type x < y = Assert (x <? y) (Unsatisfied x " < " y)

type x > y = Assert (x >? y) (Unsatisfied x " > " y)

type Unsatisfied x relation y =
  (TypeError ('Text "Cannot satisfy: " ':<>: 'ShowType x ':<>: 'Text relation ':<>: 'ShowType y) :: Constraint)
