{-# LANGUAGE NoImplicitPrelude #-}

-- | Monoids, functors and monads, with their basic instances, and the everyday combinators.
module GHC.Base
  ( module GHC.Classes, module GHC.Err, module GHC.Maybe, module GHC.Prim, module GHC.Types
  , String, NonEmpty (..), Void, absurd, vacuous
  , Semigroup (..), Monoid (..), Functor (..), Applicative (..), Monad (..)
  , Alternative (..), MonadPlus (..)
  , (<**>), liftA, liftA3, (=<<), join, when, ap, liftM, liftM2, liftM3, liftM4, liftM5
  , mapM, sequence, returnIO, bindIO, thenIO, failIO
  , id, const, (.), flip, ($), ($!), until, asTypeOf, otherwise
  , foldr, build, augment, map, (++), ord, unsafeChr, minInt, maxInt
  , quotInt, remInt, divInt, modInt, quotRemInt, divModInt
  ) where

import GHC.Classes
import GHC.Enum
import GHC.Err
import GHC.Maybe
import GHC.Num
import GHC.Prim
import GHC.Real
import GHC.Tuple.Prim
import GHC.Types
import Thunkbook.Raise
import Thunkbook.Scalar

infixr 9 .
infixr 6 <>
infixr 5 ++, :|
infixl 4 <$, <*>, <*, *>, <**>
infixl 3 <|>
infixl 1 >>, >>=
infixr 1 =<<
infixr 0 $, $!

type String = [Char]

data NonEmpty a = a :| [a]
  deriving (Eq, Ord)

data Void
  deriving (Eq, Ord)

absurd :: Void -> a
absurd impossible = case impossible of {}

vacuous :: Functor f => f Void -> f a
vacuous = fmap absurd

-- Functions

id :: a -> a
id x = x

const :: a -> b -> a
const x _ = x

(.) :: (b -> c) -> (a -> b) -> a -> c
f . g = \x -> f (g x)
{-# INLINE (.) #-}

flip :: (a -> b -> c) -> b -> a -> c
flip f y x = f x y
{-# INLINE flip #-}

($), ($!) :: (a -> b) -> a -> b
f $ x = f x
f $! x = x `seq` f x
{-# INLINE ($) #-}
{-# INLINE ($!) #-}

until :: (a -> Bool) -> (a -> a) -> a -> a
until done step x = if done x then x else until done step (step x)

asTypeOf :: a -> a -> a
asTypeOf x _ = x

otherwise :: Bool
otherwise = True

ord :: Char -> Int
ord = retype

unsafeChr :: Int -> Char
unsafeChr = retype

minInt, maxInt :: Int
minInt = minBound
maxInt = maxBound

quotInt, remInt, divInt, modInt :: Int -> Int -> Int
quotInt = quot
remInt = rem
divInt = div
modInt = mod

quotRemInt, divModInt :: Int -> Int -> (Int, Int)
quotRemInt = quotRem
divModInt = divMod

-- Lists

foldr :: (a -> b -> b) -> b -> [a] -> b
foldr step end = go
  where
    go [] = end
    go (x : xs) = step x (go xs)
{-# INLINE foldr #-}

build :: (forall b. (a -> b -> b) -> b -> b) -> [a]
build produce = produce (:) []

augment :: (forall b. (a -> b -> b) -> b -> b) -> [a] -> [a]
augment produce rest = produce (:) rest

map :: (a -> b) -> [a] -> [b]
map _ [] = []
map f (x : xs) = f x : map f xs

(++) :: [a] -> [a] -> [a]
[] ++ ys = ys
(x : xs) ++ ys = x : (xs ++ ys)

-- Semigroups and monoids

class Semigroup a where
  (<>) :: a -> a -> a
  sconcat :: NonEmpty a -> a
  stimes :: Integral b => b -> a -> a

  x <> y = sconcat (x :| [y])
  sconcat (x :| []) = x
  sconcat (x :| y : rest) = x <> sconcat (y :| rest)
  stimes n x
    | n <= 0 = positiveMultiplierExpected
    | otherwise = doubling (toInteger n) x
  {-# MINIMAL (<>) | sconcat #-}

positiveMultiplierExpected :: a
positiveMultiplierExpected = errorWithoutStackTrace "stimes: positive multiplier expected"

-- | A positive number of copies, in a logarithmic number of operations.
doubling :: Semigroup a => Integer -> a -> a
doubling n x
  | n == 1 = x
  | even n = doubling (n `quot` 2) (x <> x)
  | otherwise = before (n `quot` 2) (x <> x) x
  where
    before 1 piece done = piece <> done
    before count piece done = before (count `quot` 2) (piece <> piece) (if even count then done else piece <> done)

class Semigroup a => Monoid a where
  mempty :: a
  mappend :: a -> a -> a
  mconcat :: [a] -> a

  mempty = mconcat []
  mappend = (<>)
  mconcat = foldr mappend mempty
  {-# MINIMAL mempty | mconcat #-}

instance Semigroup [a] where
  (<>) = (++)
  stimes n xs
    | n < 0 = errorWithoutStackTrace "stimes: [], negative multiplier"
    | otherwise = [x | _ <- [1 .. toInteger n], x <- xs]

instance Monoid [a] where
  mempty = []
  mconcat = foldr (++) []

instance Semigroup (NonEmpty a) where
  ~(x :| xs) <> ~(y :| ys) = x :| (xs ++ y : ys)

instance Semigroup Void where
  x <> _ = x

instance Semigroup b => Semigroup (a -> b) where
  f <> g = \x -> f x <> g x
  stimes n f = \x -> stimes n (f x)

instance Monoid b => Monoid (a -> b) where
  mempty = const mempty
  mconcat functions = \x -> mconcat (map ($ x) functions)

instance Semigroup () where
  _ <> _ = ()
  sconcat _ = ()
  stimes _ _ = ()

instance Monoid () where
  mempty = ()
  mconcat _ = ()

instance Semigroup a => Semigroup (Solo a) where
  MkSolo x <> MkSolo y = MkSolo (x <> y)
  stimes n = fmap (stimes n)

instance Monoid a => Monoid (Solo a) where
  mempty = MkSolo mempty

instance (Semigroup a, Semigroup b) => Semigroup (a, b) where
  (a, b) <> (a', b') = (a <> a', b <> b')
  stimes n (a, b) = (stimes n a, stimes n b)

instance (Monoid a, Monoid b) => Monoid (a, b) where
  mempty = (mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c) => Semigroup (a, b, c) where
  (a, b, c) <> (a', b', c') = (a <> a', b <> b', c <> c')
  stimes n (a, b, c) = (stimes n a, stimes n b, stimes n c)

instance (Monoid a, Monoid b, Monoid c) => Monoid (a, b, c) where
  mempty = (mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d) => Semigroup (a, b, c, d) where
  (a, b, c, d) <> (a', b', c', d') = (a <> a', b <> b', c <> c', d <> d')
  stimes n (a, b, c, d) = (stimes n a, stimes n b, stimes n c, stimes n d)

instance (Monoid a, Monoid b, Monoid c, Monoid d) => Monoid (a, b, c, d) where
  mempty = (mempty, mempty, mempty, mempty)

instance (Semigroup a, Semigroup b, Semigroup c, Semigroup d, Semigroup e) => Semigroup (a, b, c, d, e) where
  (a, b, c, d, e) <> (a', b', c', d', e') = (a <> a', b <> b', c <> c', d <> d', e <> e')
  stimes n (a, b, c, d, e) = (stimes n a, stimes n b, stimes n c, stimes n d, stimes n e)

instance (Monoid a, Monoid b, Monoid c, Monoid d, Monoid e) => Monoid (a, b, c, d, e) where
  mempty = (mempty, mempty, mempty, mempty, mempty)

instance Semigroup Ordering where
  EQ <> tieBreak = tieBreak
  decided <> _ = decided
  stimes n ordering
    | n < 0 = errorWithoutStackTrace "stimesIdempotentMonoid: negative multiplier"
    | n == 0 = EQ
    | otherwise = ordering

instance Monoid Ordering where
  mempty = EQ

instance Semigroup a => Semigroup (Maybe a) where
  Nothing <> right = right
  left <> Nothing = left
  Just x <> Just y = Just (x <> y)
  stimes _ Nothing = Nothing
  stimes n (Just x)
    | n < 0 = errorWithoutStackTrace "stimes: Maybe, negative multiplier"
    | n == 0 = Nothing
    | otherwise = Just (stimes n x)

instance Semigroup a => Monoid (Maybe a) where
  mempty = Nothing

instance Semigroup a => Semigroup (IO a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (IO a) where
  mempty = pure mempty

-- Functors and monads

class Functor f where
  fmap :: (a -> b) -> f a -> f b
  (<$) :: a -> f b -> f a

  (<$) x = fmap (const x)
  {-# MINIMAL fmap #-}

class Functor f => Applicative f where
  pure :: a -> f a
  (<*>) :: f (a -> b) -> f a -> f b
  liftA2 :: (a -> b -> c) -> f a -> f b -> f c
  (*>) :: f a -> f b -> f b
  (<*) :: f a -> f b -> f a

  (<*>) = liftA2 id
  liftA2 f first second = fmap f first <*> second
  first *> second = (id <$ first) <*> second
  (<*) = liftA2 const
  {-# MINIMAL pure, ((<*>) | liftA2) #-}

class Applicative m => Monad m where
  (>>=) :: m a -> (a -> m b) -> m b
  (>>) :: m a -> m b -> m b
  return :: a -> m a

  first >> second = first >>= \_ -> second
  return = pure
  {-# INLINE (>>) #-}
  {-# MINIMAL (>>=) #-}

class Applicative f => Alternative f where
  empty :: f a
  (<|>) :: f a -> f a -> f a
  some :: f a -> f [a]
  many :: f a -> f [a]

  some item = let items = liftA2 (:) item (items <|> pure []) in items
  many item = let items = liftA2 (:) item items <|> pure [] in items
  {-# MINIMAL empty, (<|>) #-}

class (Alternative m, Monad m) => MonadPlus m where
  mzero :: m a
  mplus :: m a -> m a -> m a

  mzero = empty
  mplus = (<|>)

(<**>) :: Applicative f => f a -> f (a -> b) -> f b
(<**>) = liftA2 (flip ($))

liftA :: Applicative f => (a -> b) -> f a -> f b
liftA f action = pure f <*> action

liftA3 :: Applicative f => (a -> b -> c -> d) -> f a -> f b -> f c -> f d
liftA3 f first second third = liftA2 f first second <*> third

(=<<) :: Monad m => (a -> m b) -> m a -> m b
next =<< action = action >>= next
{-# INLINE (=<<) #-}

join :: Monad m => m (m a) -> m a
join nested = nested >>= id
{-# INLINE join #-}

when :: Applicative f => Bool -> f () -> f ()
when condition action = if condition then action else pure ()
{-# INLINE when #-}

mapM :: Monad m => (a -> m b) -> [a] -> m [b]
mapM f = foldr (liftM2 (:) . f) (return [])

sequence :: Monad m => [m a] -> m [a]
sequence = mapM id

ap :: Monad m => m (a -> b) -> m a -> m b
ap = liftM2 ($)
{-# INLINE ap #-}

liftM :: Monad m => (a1 -> r) -> m a1 -> m r
liftM f action = action >>= \x -> return (f x)
{-# INLINE liftM #-}

liftM2 :: Monad m => (a1 -> a2 -> r) -> m a1 -> m a2 -> m r
liftM2 f first second = first >>= \x -> liftM (f x) second
{-# INLINE liftM2 #-}

liftM3 :: Monad m => (a1 -> a2 -> a3 -> r) -> m a1 -> m a2 -> m a3 -> m r
liftM3 f first second third = first >>= \x -> liftM2 (f x) second third

liftM4 :: Monad m => (a1 -> a2 -> a3 -> a4 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m r
liftM4 f first second third fourth = first >>= \x -> liftM3 (f x) second third fourth

liftM5 :: Monad m => (a1 -> a2 -> a3 -> a4 -> a5 -> r) -> m a1 -> m a2 -> m a3 -> m a4 -> m a5 -> m r
liftM5 f first second third fourth fifth = first >>= \x -> liftM4 (f x) second third fourth fifth

instance Functor [] where
  fmap = map

instance Applicative [] where
  pure x = [x]
  functions <*> xs = [f x | f <- functions, x <- xs]
  liftA2 f xs ys = [f x y | x <- xs, y <- ys]
  xs *> ys = xs >>= const ys

instance Monad [] where
  xs >>= f = foldr (\x rest -> f x ++ rest) [] xs
  {-# INLINE (>>=) #-}

instance Alternative [] where
  empty = []
  (<|>) = (++)

instance MonadPlus []

instance Functor Maybe where
  fmap _ Nothing = Nothing
  fmap f (Just x) = Just (f x)

instance Applicative Maybe where
  pure = Just
  (<*>) = ap
  liftA2 = liftM2
  (*>) = (>>)

instance Monad Maybe where
  Nothing >>= _ = Nothing
  Just x >>= next = next x
  {-# INLINE (>>=) #-}

instance Alternative Maybe where
  empty = Nothing
  Nothing <|> fallback = fallback
  found <|> _ = found

instance MonadPlus Maybe

instance Functor NonEmpty where
  fmap f ~(x :| xs) = f x :| map f xs

instance Applicative NonEmpty where
  pure x = x :| []
  (<*>) = ap
  liftA2 = liftM2

instance Monad NonEmpty where
  ~(x :| xs) >>= f = y :| (ys ++ [z | other <- xs, let first :| rest = f other, z <- first : rest])
    where
      y :| ys = f x

instance Functor ((->) r) where
  fmap = (.)

instance Applicative ((->) r) where
  pure = const
  (<*>) f g x = f x (g x)
  liftA2 combine f g x = combine (f x) (g x)

instance Monad ((->) r) where
  f >>= next = \x -> next (f x) x

instance Functor Solo where
  fmap f (MkSolo x) = MkSolo (f x)

instance Applicative Solo where
  pure = MkSolo
  (<*>) = ap

instance Monad Solo where
  MkSolo x >>= next = next x

instance Functor ((,) a) where
  fmap f (a, x) = (a, f x)

instance Monoid a => Applicative ((,) a) where
  pure x = (mempty, x)
  (a, f) <*> (a', x) = (a <> a', f x)

instance Monoid a => Monad ((,) a) where
  (a, x) >>= next = case next x of (a', y) -> (a <> a', y)

instance Functor ((,,) a b) where
  fmap f (a, b, x) = (a, b, f x)

instance (Monoid a, Monoid b) => Applicative ((,,) a b) where
  pure x = (mempty, mempty, x)
  (a, b, f) <*> (a', b', x) = (a <> a', b <> b', f x)

instance (Monoid a, Monoid b) => Monad ((,,) a b) where
  (a, b, x) >>= next = case next x of (a', b', y) -> (a <> a', b <> b', y)

instance Functor ((,,,) a b c) where
  fmap f (a, b, c, x) = (a, b, c, f x)

instance (Monoid a, Monoid b, Monoid c) => Applicative ((,,,) a b c) where
  pure x = (mempty, mempty, mempty, x)
  (a, b, c, f) <*> (a', b', c', x) = (a <> a', b <> b', c <> c', f x)

instance (Monoid a, Monoid b, Monoid c) => Monad ((,,,) a b c) where
  (a, b, c, x) >>= next = case next x of (a', b', c', y) -> (a <> a', b <> b', c <> c', y)

instance Functor ((,,,,) a b c d) where
  fmap f (a, b, c, d, x) = (a, b, c, d, f x)

instance Functor ((,,,,,) a b c d e) where
  fmap f (a, b, c, d, e, x) = (a, b, c, d, e, f x)

instance Functor ((,,,,,,) a b c d e f) where
  fmap f (a, b, c, d, e, g, x) = (a, b, c, d, e, g, f x)

-- IO

foreign import prim "returnIO" returnIO :: a -> IO a
foreign import prim "bindIO" bindIO :: IO a -> (a -> IO b) -> IO b

thenIO :: IO a -> IO b -> IO b
thenIO first second = bindIO first (\_ -> second)
{-# INLINE thenIO #-}

failIO :: String -> IO a
failIO message = raiseIO (Failed "UserError" message)

instance Functor IO where
  fmap f action = bindIO action (\x -> returnIO (f x))
  {-# INLINE fmap #-}

instance Applicative IO where
  pure = returnIO
  first <*> second = bindIO first (\f -> fmap f second)
  liftA2 f first second = bindIO first (\x -> fmap (f x) second)
  (*>) = thenIO
  {-# INLINE (<*>) #-}
  {-# INLINE liftA2 #-}

instance Monad IO where
  (>>=) = bindIO
  (>>) = thenIO
  return = returnIO
