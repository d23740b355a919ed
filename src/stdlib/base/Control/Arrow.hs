-- | Computations with an input and an output, which can be wired together.
module Control.Arrow
  ( Arrow (..), Kleisli (..), returnA, (^>>), (>>^), (>>>), (<<<), (<<^), (^<<)
  , ArrowZero (..), ArrowPlus (..), ArrowChoice (..), ArrowApply (..), ArrowMonad (..), leftApp
  , ArrowLoop (..)
  ) where

import Control.Category (Category, (<<<), (>>>))
import Control.Category qualified as Category
import Control.Monad.Fix
import GHC.Base (Alternative (..), MonadPlus (..))

infixr 5 <+>
infixr 3 ***, &&&
infixr 2 +++, |||
infixr 1 ^>>, >>^, ^<<, <<^

class Category a => Arrow a where
  arr :: (b -> c) -> a b c
  first :: a b c -> a (b, d) (c, d)
  second :: a b c -> a (d, b) (d, c)
  (***) :: a b c -> a b' c' -> a (b, b') (c, c')
  (&&&) :: a b c -> a b c' -> a b (c, c')

  first f = f *** Category.id
  second g = Category.id *** g
  f *** g = first f >>> lazySwap ^>> first g >>^ lazySwap
  f &&& g = (\x -> (x, x)) ^>> f *** g
  {-# MINIMAL arr, (first | (***)) #-}

lazySwap :: (a, b) -> (b, a)
lazySwap ~(x, y) = (y, x)

class Arrow a => ArrowZero a where
  zeroArrow :: a b c

class ArrowZero a => ArrowPlus a where
  (<+>) :: a b c -> a b c -> a b c

class Arrow a => ArrowChoice a where
  left :: a b c -> a (Either b d) (Either c d)
  right :: a b c -> a (Either d b) (Either d c)
  (+++) :: a b c -> a b' c' -> a (Either b b') (Either c c')
  (|||) :: a b d -> a c d -> a (Either b c) d

  left f = f +++ Category.id
  right g = Category.id +++ g
  f +++ g = left f >>> either Right Left ^>> left g >>^ either Right Left
  f ||| g = f +++ g >>^ either id id
  {-# MINIMAL (left | (+++)) #-}

class Arrow a => ArrowApply a where
  app :: a (a b c, b) c

class Arrow a => ArrowLoop a where
  loop :: a (b, d) (c, d) -> a b c

returnA :: Arrow a => a b b
returnA = Category.id

(^>>) :: Arrow a => (b -> c) -> a c d -> a b d
f ^>> arrow = arr f >>> arrow

(>>^) :: Arrow a => a b c -> (c -> d) -> a b d
arrow >>^ f = arrow >>> arr f

(<<^) :: Arrow a => a c d -> (b -> c) -> a b d
arrow <<^ f = f ^>> arrow

(^<<) :: Arrow a => (c -> d) -> a b c -> a b d
f ^<< arrow = arrow >>^ f

leftApp :: ArrowApply a => a b c -> a (Either b d) (Either c d)
leftApp arrow = (\choice -> (either onLeft (arr . const . Right) choice, ())) ^>> app
  where
    onLeft x = const x ^>> arrow >>^ Left

instance Arrow (->) where
  arr f = f
  (***) f g ~(x, y) = (f x, g y)
  (&&&) f g x = (f x, g x)

instance ArrowChoice (->) where
  f +++ g = either (Left . f) (Right . g)
  (|||) = either

instance ArrowApply (->) where
  app (f, x) = f x

instance ArrowLoop (->) where
  loop f input = let (output, feedback) = f (input, feedback) in output

-- | A function whose result is an action.
newtype Kleisli m a b = Kleisli {runKleisli :: a -> m b}

instance Functor m => Functor (Kleisli m a) where
  fmap f (Kleisli run) = Kleisli (fmap f . run)

instance Applicative m => Applicative (Kleisli m a) where
  pure = Kleisli . const . pure
  Kleisli f <*> Kleisli g = Kleisli (\input -> f input <*> g input)

instance Alternative m => Alternative (Kleisli m a) where
  empty = Kleisli (const empty)
  Kleisli f <|> Kleisli g = Kleisli (\input -> f input <|> g input)

instance Monad m => Monad (Kleisli m a) where
  Kleisli run >>= next = Kleisli (\input -> run input >>= \x -> runKleisli (next x) input)

instance MonadPlus m => MonadPlus (Kleisli m a)

instance Monad m => Category (Kleisli m) where
  id = Kleisli return
  Kleisli after . Kleisli before = Kleisli (\input -> before input >>= after)

instance Monad m => Arrow (Kleisli m) where
  arr f = Kleisli (return . f)
  first (Kleisli run) = Kleisli (\pair -> (,snd pair) <$> run (fst pair))
  second (Kleisli run) = Kleisli (\pair -> (fst pair,) <$> run (snd pair))

instance MonadPlus m => ArrowZero (Kleisli m) where
  zeroArrow = Kleisli (const mzero)

instance MonadPlus m => ArrowPlus (Kleisli m) where
  Kleisli f <+> Kleisli g = Kleisli (\input -> mplus (f input) (g input))

instance Monad m => ArrowChoice (Kleisli m) where
  f +++ g = fmap Left f ||| fmap Right g
  Kleisli f ||| Kleisli g = Kleisli (either f g)

instance Monad m => ArrowApply (Kleisli m) where
  app = Kleisli (uncurry runKleisli)

instance MonadFix m => ArrowLoop (Kleisli m) where
  loop (Kleisli run) = Kleisli (\input -> fst <$> mfix (\result -> run (input, snd result)))

newtype ArrowMonad a b = ArrowMonad (a () b)

instance Arrow a => Functor (ArrowMonad a) where
  fmap f (ArrowMonad arrow) = ArrowMonad (arrow >>^ f)

instance Arrow a => Applicative (ArrowMonad a) where
  pure = ArrowMonad . arr . const
  liftA2 f (ArrowMonad one) (ArrowMonad other) = ArrowMonad (one &&& other >>^ uncurry f)

instance ArrowApply a => Monad (ArrowMonad a) where
  ArrowMonad arrow >>= next = ArrowMonad (arrow >>> (prepare . next) ^>> app)
    where
      prepare (ArrowMonad following) = (following, ())

instance ArrowPlus a => Alternative (ArrowMonad a) where
  empty = ArrowMonad zeroArrow
  ArrowMonad one <|> ArrowMonad other = ArrowMonad (one <+> other)

instance (ArrowApply a, ArrowPlus a) => MonadPlus (ArrowMonad a)
