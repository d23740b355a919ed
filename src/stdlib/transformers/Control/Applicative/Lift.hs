-- | An applicative functor with a case for pure values, and its use for gathering errors.
module Control.Applicative.Lift
  ( Lift (..), unLift, mapLift, elimLift, Errors, runErrors, failure, eitherToErrors
  ) where

import Control.Applicative
import Data.Functor.Classes
import Data.Functor.Constant

data Lift f a = Pure a | Other (f a)
  deriving (Functor, Foldable, Traversable)

unLift :: Applicative f => Lift f a -> f a
unLift = elimLift pure id

mapLift :: (f a -> g a) -> Lift f a -> Lift g a
mapLift change = elimLift Pure (Other . change)

elimLift :: (a -> r) -> (f a -> r) -> Lift f a -> r
elimLift ifPure _ (Pure a) = ifPure a
elimLift _ ifOther (Other action) = ifOther action

type Errors e = Lift (Constant e)

runErrors :: Errors e a -> Either e a
runErrors = elimLift Right (Left . getConstant)

failure :: e -> Errors e a
failure e = Other (Constant e)

eitherToErrors :: Either e a -> Errors e a
eitherToErrors = either failure Pure

instance Applicative f => Applicative (Lift f) where
  pure = Pure
  Pure f <*> argument = fmap f argument
  Other function <*> argument = Other (function <*> unLift argument)

instance Alternative f => Alternative (Lift f) where
  empty = Other empty
  Other first <|> Other second = Other (first <|> second)
  Other _ <|> second = second
  first <|> _ = first

instance Eq1 f => Eq1 (Lift f) where
  liftEq same (Pure left) (Pure right) = same left right
  liftEq same (Other left) (Other right) = liftEq same left right
  liftEq _ _ _ = False

instance Ord1 f => Ord1 (Lift f) where
  liftCompare order (Pure left) (Pure right) = order left right
  liftCompare order (Other left) (Other right) = liftCompare order left right
  liftCompare _ (Pure _) (Other _) = LT
  liftCompare _ (Other _) (Pure _) = GT

instance Show1 f => Show1 (Lift f) where
  liftShowsPrec showsA showsAs precedence =
    elimLift
      (showsUnaryWith showsA "Pure" precedence)
      (showsUnaryWith (liftShowsPrec showsA showsAs) "Other" precedence)

instance Read1 f => Read1 (Lift f) where
  liftReadsPrec readsA readsAs = readsData $
    readsUnaryWith readsA "Pure" Pure <> readsUnaryWith (liftReadsPrec readsA readsAs) "Other" Other

instance (Eq1 f, Eq a) => Eq (Lift f a) where
  (==) = eq1

instance (Ord1 f, Ord a) => Ord (Lift f a) where
  compare = compare1

instance (Show1 f, Show a) => Show (Lift f a) where
  showsPrec = showsPrec1

instance (Read1 f, Read a) => Read (Lift f a) where
  readsPrec = readsPrec1
