{-# LANGUAGE QuantifiedConstraints #-}
{-# LANGUAGE DefaultSignatures #-}

-- | 'Eq', 'Ord', 'Read' and 'Show' for type constructors of one and two arguments.
module Data.Functor.Classes
  ( Eq1 (..), eq1, Ord1 (..), compare1, Show1 (..), showsPrec1
  , Read1 (..), readsPrec1, readPrec1, liftReadListDefault, liftReadListPrecDefault
  , Eq2 (..), eq2, Ord2 (..), compare2, Show2 (..), showsPrec2
  , Read2 (..), readsPrec2, readPrec2, liftReadList2Default, liftReadListPrec2Default
  , readsData, readData, readsUnaryWith, readUnaryWith, readsBinaryWith, readBinaryWith
  , showsUnaryWith, showsBinaryWith
  , readsUnary, readsUnary1, readsBinary1, showsUnary, showsUnary1, showsBinary1
  ) where

import Data.Functor.Const
import Data.Functor.Identity
import Data.Ord (Down (..))
import Data.Proxy
import GHC.Base (NonEmpty (..))
import GHC.Read
import GHC.Show
import GHC.Tuple.Prim
import Text.ParserCombinators.ReadPrec
import Text.Read.Lex (Lexeme (..))

-- One argument

class (forall a. Eq a => Eq (f a)) => Eq1 f where
  liftEq :: (a -> b -> Bool) -> f a -> f b -> Bool
  default liftEq :: (f ~ f' c, Eq2 f', Eq c) => (a -> b -> Bool) -> f a -> f b -> Bool
  liftEq = liftEq2 (==)

class (Eq1 f, forall a. Ord a => Ord (f a)) => Ord1 f where
  liftCompare :: (a -> b -> Ordering) -> f a -> f b -> Ordering
  default liftCompare :: (f ~ f' c, Ord2 f', Ord c) => (a -> b -> Ordering) -> f a -> f b -> Ordering
  liftCompare = liftCompare2 compare

class (forall a. Show a => Show (f a)) => Show1 f where
  liftShowsPrec :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  default liftShowsPrec ::
    (f ~ f' b, Show2 f', Show b) => (Int -> a -> ShowS) -> ([a] -> ShowS) -> Int -> f a -> ShowS
  liftShowsPrec = liftShowsPrec2 showsPrec showList

  liftShowList :: (Int -> a -> ShowS) -> ([a] -> ShowS) -> [f a] -> ShowS
  liftShowList one many = showList__ (liftShowsPrec one many 0)

class (forall a. Read a => Read (f a)) => Read1 f where
  liftReadsPrec :: (Int -> ReadS a) -> ReadS [a] -> Int -> ReadS (f a)
  liftReadList :: (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
  liftReadPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec (f a)
  liftReadListPrec :: ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]

  liftReadsPrec one many = readPrec_to_S (onParsers liftReadPrec one many)
  liftReadList one many = readPrec_to_S (list (onParsers liftReadPrec one many)) minPrec
  liftReadPrec one many = readS_to_Prec (onReaders liftReadsPrec one many)
  liftReadListPrec one many = readS_to_Prec (const (onReaders liftReadList one many))
  {-# MINIMAL liftReadsPrec | liftReadPrec #-}

-- | Gives the readers of an element and of a list to a function that wants parsers.
onParsers :: (ReadPrec a -> ReadPrec [a] -> r) -> (Int -> ReadS a) -> ReadS [a] -> r
onParsers use one many = use (readS_to_Prec one) (readS_to_Prec (const many))

onReaders :: ((Int -> ReadS a) -> ReadS [a] -> r) -> ReadPrec a -> ReadPrec [a] -> r
onReaders use one many = use (readPrec_to_S one) (readPrec_to_S many minPrec)

eq1 :: (Eq1 f, Eq a) => f a -> f a -> Bool
eq1 = liftEq (==)

compare1 :: (Ord1 f, Ord a) => f a -> f a -> Ordering
compare1 = liftCompare compare

showsPrec1 :: (Show1 f, Show a) => Int -> f a -> ShowS
showsPrec1 = liftShowsPrec showsPrec showList

readsPrec1 :: (Read1 f, Read a) => Int -> ReadS (f a)
readsPrec1 = liftReadsPrec readsPrec readList

readPrec1 :: (Read1 f, Read a) => ReadPrec (f a)
readPrec1 = liftReadPrec readPrec readListPrec

liftReadListDefault :: Read1 f => (Int -> ReadS a) -> ReadS [a] -> ReadS [f a]
liftReadListDefault one many = readPrec_to_S (onParsers liftReadListPrec one many) minPrec

liftReadListPrecDefault :: Read1 f => ReadPrec a -> ReadPrec [a] -> ReadPrec [f a]
liftReadListPrecDefault one many = list (liftReadPrec one many)

-- Two arguments

class (forall a. Eq a => Eq1 (f a)) => Eq2 f where
  liftEq2 :: (a -> b -> Bool) -> (c -> d -> Bool) -> f a c -> f b d -> Bool

class (Eq2 f, forall a. Ord a => Ord1 (f a)) => Ord2 f where
  liftCompare2 :: (a -> b -> Ordering) -> (c -> d -> Ordering) -> f a c -> f b d -> Ordering

class (forall a. Show a => Show1 (f a)) => Show2 f where
  liftShowsPrec2 ::
    (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> Int -> f a b -> ShowS
  liftShowList2 ::
    (Int -> a -> ShowS) -> ([a] -> ShowS) -> (Int -> b -> ShowS) -> ([b] -> ShowS) -> [f a b] -> ShowS

  liftShowList2 oneA manyA oneB manyB = showList__ (liftShowsPrec2 oneA manyA oneB manyB 0)
  {-# MINIMAL liftShowsPrec2 #-}

class (forall a. Read a => Read1 (f a)) => Read2 f where
  liftReadsPrec2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> Int -> ReadS (f a b)
  liftReadList2 :: (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
  liftReadPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec (f a b)
  liftReadListPrec2 :: ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]

  liftReadsPrec2 oneA manyA oneB manyB = readPrec_to_S (onParsers (onParsers liftReadPrec2 oneA manyA) oneB manyB)
  liftReadList2 oneA manyA oneB manyB =
    readPrec_to_S (list (onParsers (onParsers liftReadPrec2 oneA manyA) oneB manyB)) minPrec
  liftReadPrec2 oneA manyA oneB manyB = readS_to_Prec (onReaders (onReaders liftReadsPrec2 oneA manyA) oneB manyB)
  liftReadListPrec2 oneA manyA oneB manyB =
    readS_to_Prec (const (onReaders (onReaders liftReadList2 oneA manyA) oneB manyB))
  {-# MINIMAL liftReadsPrec2 | liftReadPrec2 #-}

eq2 :: (Eq2 f, Eq a, Eq b) => f a b -> f a b -> Bool
eq2 = liftEq2 (==) (==)

compare2 :: (Ord2 f, Ord a, Ord b) => f a b -> f a b -> Ordering
compare2 = liftCompare2 compare compare

showsPrec2 :: (Show2 f, Show a, Show b) => Int -> f a b -> ShowS
showsPrec2 = liftShowsPrec2 showsPrec showList showsPrec showList

readsPrec2 :: (Read2 f, Read a, Read b) => Int -> ReadS (f a b)
readsPrec2 = liftReadsPrec2 readsPrec readList readsPrec readList

readPrec2 :: (Read2 f, Read a, Read b) => ReadPrec (f a b)
readPrec2 = liftReadPrec2 readPrec readListPrec readPrec readListPrec

liftReadList2Default ::
  Read2 f => (Int -> ReadS a) -> ReadS [a] -> (Int -> ReadS b) -> ReadS [b] -> ReadS [f a b]
liftReadList2Default oneA manyA oneB manyB =
  readPrec_to_S (onParsers (onParsers liftReadListPrec2 oneA manyA) oneB manyB) minPrec

liftReadListPrec2Default ::
  Read2 f => ReadPrec a -> ReadPrec [a] -> ReadPrec b -> ReadPrec [b] -> ReadPrec [f a b]
liftReadListPrec2Default oneA manyA oneB manyB = list (liftReadPrec2 oneA manyA oneB manyB)

-- Helpers for writing instances

readsData :: (String -> ReadS a) -> Int -> ReadS a
readsData after precedence = readParen (precedence > appPrec) (concatMap (uncurry after) . lex)

readData :: ReadPrec a -> ReadPrec a
readData = parens . prec appPrec

readsUnaryWith :: (Int -> ReadS a) -> String -> (a -> t) -> String -> ReadS t
readsUnaryWith field name construct found input =
  [(construct x, rest) | found == name, (x, rest) <- field appPrec1 input]

readUnaryWith :: ReadPrec a -> String -> (a -> t) -> ReadPrec t
readUnaryWith field name construct = expectP (Ident name) >> fmap construct (step field)

readsBinaryWith :: (Int -> ReadS a) -> (Int -> ReadS b) -> String -> (a -> b -> t) -> String -> ReadS t
readsBinaryWith first second name construct found input =
  [ (partial y, rest)
  | (partial, middle) <- readsUnaryWith first name construct found input
  , (y, rest) <- second appPrec1 middle
  ]

readBinaryWith :: ReadPrec a -> ReadPrec b -> String -> (a -> b -> t) -> ReadPrec t
readBinaryWith first second name construct = readUnaryWith first name construct <*> step second

showsUnaryWith :: (Int -> a -> ShowS) -> String -> Int -> a -> ShowS
showsUnaryWith field name precedence x =
  showParen (precedence > appPrec) (showString name . showSpace . field appPrec1 x)

showsBinaryWith :: (Int -> a -> ShowS) -> (Int -> b -> ShowS) -> String -> Int -> a -> b -> ShowS
showsBinaryWith first second name precedence x y =
  showsUnaryWith (\inner () -> first inner x . showSpace . second inner y) name precedence ()

readsUnary :: Read a => String -> (a -> t) -> String -> ReadS t
readsUnary = readsUnaryWith readsPrec

readsUnary1 :: (Read1 f, Read a) => String -> (f a -> t) -> String -> ReadS t
readsUnary1 = readsUnaryWith readsPrec1

readsBinary1 :: (Read1 f, Read1 g, Read a) => String -> (f a -> g a -> t) -> String -> ReadS t
readsBinary1 = readsBinaryWith readsPrec1 readsPrec1

showsUnary :: Show a => String -> Int -> a -> ShowS
showsUnary = showsUnaryWith showsPrec

showsUnary1 :: (Show1 f, Show a) => String -> Int -> f a -> ShowS
showsUnary1 = showsUnaryWith showsPrec1

showsBinary1 :: (Show1 f, Show1 g, Show a) => String -> Int -> f a -> g a -> ShowS
showsBinary1 = showsBinaryWith showsPrec1 showsPrec1

-- Maybe

instance Eq1 Maybe where
  liftEq equal (Just x) (Just y) = equal x y
  liftEq _ left right = null left && null right

instance Ord1 Maybe where
  liftCompare order (Just x) (Just y) = order x y
  liftCompare _ left right = compare (length left) (length right)

instance Show1 Maybe where
  liftShowsPrec one _ precedence = maybe (showString "Nothing") (showsUnaryWith one "Just" precedence)

instance Read1 Maybe where
  liftReadPrec one _ = parens (Nothing <$ expectP (Ident "Nothing")) +++ readData (readUnaryWith one "Just" Just)

-- Lists

instance Eq1 [] where
  liftEq equal (x : xs) (y : ys) = equal x y && liftEq equal xs ys
  liftEq _ left right = null left && null right

instance Ord1 [] where
  liftCompare order (x : xs) (y : ys) = order x y <> liftCompare order xs ys
  liftCompare _ left right = compare (null right) (null left)

instance Show1 [] where
  liftShowsPrec _ many _ = many

instance Read1 [] where
  liftReadPrec _ many = many

instance Eq1 NonEmpty where
  liftEq equal (x :| xs) (y :| ys) = liftEq equal (x : xs) (y : ys)

instance Ord1 NonEmpty where
  liftCompare order (x :| xs) (y :| ys) = liftCompare order (x : xs) (y : ys)

instance Show1 NonEmpty where
  liftShowsPrec one many precedence (x :| xs) = showParen (precedence > 5) (one 6 x . showString " :| " . many xs)

instance Read1 NonEmpty where
  liftReadPrec one many = parens (prec 5 (liftA2 (:|) (step one) (expectP (Symbol ":|") >> many)))

-- Pairs

instance Eq2 (,) where
  liftEq2 first second (a, b) (c, d) = first a c && second b d

instance Ord2 (,) where
  liftCompare2 first second (a, b) (c, d) = first a c <> second b d

instance Show2 (,) where
  liftShowsPrec2 first _ second _ _ (a, b) = showsComponents [first 0 a, second 0 b]

instance Read2 (,) where
  liftReadPrec2 first _ second _ = parens (paren (liftA2 (,) first (comma second)))

instance Eq a => Eq1 ((,) a)

instance Ord a => Ord1 ((,) a)

instance Show a => Show1 ((,) a)

instance Read a => Read1 ((,) a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

-- Triples and quadruples

comma :: ReadPrec a -> ReadPrec a
comma component = expectP (Punc ",") >> component

showsComponents :: [ShowS] -> ShowS
showsComponents = showParen True . foldr1 (\component rest -> component . showChar ',' . rest)

instance Eq a => Eq2 ((,,) a) where
  liftEq2 first second (x, a, b) (y, c, d) = x == y && first a c && second b d

instance Ord a => Ord2 ((,,) a) where
  liftCompare2 first second (x, a, b) (y, c, d) = compare x y <> first a c <> second b d

instance Show a => Show2 ((,,) a) where
  liftShowsPrec2 first _ second _ _ (x, a, b) = showsComponents [shows x, first 0 a, second 0 b]

instance Read a => Read2 ((,,) a) where
  liftReadPrec2 first _ second _ = parens (paren ((,,) <$> readPrec <*> comma first <*> comma second))

instance (Eq a, Eq b) => Eq1 ((,,) a b)

instance (Ord a, Ord b) => Ord1 ((,,) a b)

instance (Show a, Show b) => Show1 ((,,) a b)

instance (Read a, Read b) => Read1 ((,,) a b) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

instance (Eq a, Eq b) => Eq2 ((,,,) a b) where
  liftEq2 first second (w, x, a, b) (y, z, c, d) = (w, x) == (y, z) && first a c && second b d

instance (Ord a, Ord b) => Ord2 ((,,,) a b) where
  liftCompare2 first second (w, x, a, b) (y, z, c, d) = compare (w, x) (y, z) <> first a c <> second b d

instance (Show a, Show b) => Show2 ((,,,) a b) where
  liftShowsPrec2 first _ second _ _ (w, x, a, b) = showsComponents [shows w, shows x, first 0 a, second 0 b]

instance (Read a, Read b) => Read2 ((,,,) a b) where
  liftReadPrec2 first _ second _ =
    parens (paren ((,,,) <$> readPrec <*> comma readPrec <*> comma first <*> comma second))

instance (Eq a, Eq b, Eq c) => Eq1 ((,,,) a b c)

instance (Ord a, Ord b, Ord c) => Ord1 ((,,,) a b c)

instance (Show a, Show b, Show c) => Show1 ((,,,) a b c)

instance (Read a, Read b, Read c) => Read1 ((,,,) a b c) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

-- Either

instance Eq2 Either where
  liftEq2 equal _ (Left x) (Left y) = equal x y
  liftEq2 _ equal (Right x) (Right y) = equal x y
  liftEq2 _ _ _ _ = False

instance Ord2 Either where
  liftCompare2 order _ (Left x) = either (order x) (const LT)
  liftCompare2 _ order (Right x) = either (const GT) (order x)

instance Show2 Either where
  liftShowsPrec2 left _ right _ precedence =
    either (showsUnaryWith left "Left" precedence) (showsUnaryWith right "Right" precedence)

instance Read2 Either where
  liftReadPrec2 left _ right _ = readData (readUnaryWith left "Left" Left +++ readUnaryWith right "Right" Right)

instance Eq a => Eq1 (Either a)

instance Ord a => Ord1 (Either a)

instance Show a => Show1 (Either a)

instance Read a => Read1 (Either a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

-- Const

instance Eq2 Const where
  liftEq2 equal _ (Const x) (Const y) = equal x y

instance Ord2 Const where
  liftCompare2 order _ (Const x) (Const y) = order x y

instance Show2 Const where
  liftShowsPrec2 one _ _ _ precedence = showsUnaryWith one "Const" precedence . getConst

instance Read2 Const where
  liftReadPrec2 one _ _ _ = readData (readUnaryWith one "Const" Const)

instance Eq a => Eq1 (Const a)

instance Ord a => Ord1 (Const a)

instance Show a => Show1 (Const a)

instance Read a => Read1 (Const a) where
  liftReadPrec = liftReadPrec2 readPrec readListPrec

-- Wrappers

instance Eq1 Identity where
  liftEq equal (Identity x) (Identity y) = equal x y

instance Ord1 Identity where
  liftCompare order (Identity x) (Identity y) = order x y

instance Show1 Identity where
  liftShowsPrec one _ precedence = showsUnaryWith one "Identity" precedence . runIdentity

instance Read1 Identity where
  liftReadPrec one _ = readData (readUnaryWith one "Identity" Identity)

instance Eq1 Solo where
  liftEq equal (MkSolo x) (MkSolo y) = equal x y

instance Ord1 Solo where
  liftCompare order (MkSolo x) (MkSolo y) = order x y

instance Show1 Solo where
  liftShowsPrec one _ precedence = showsUnaryWith one "MkSolo" precedence . getSolo

instance Read1 Solo where
  liftReadPrec one _ = readData (readUnaryWith one "MkSolo" MkSolo)

instance Eq1 Down where
  liftEq equal (Down x) (Down y) = equal x y

instance Ord1 Down where
  liftCompare order (Down x) (Down y) = compare EQ (order x y)

instance Show1 Down where
  liftShowsPrec one _ precedence = showsUnaryWith one "Down" precedence . getDown

instance Read1 Down where
  liftReadPrec one _ = readData (readUnaryWith one "Down" Down)

instance Eq1 Proxy where
  liftEq _ _ _ = True

instance Ord1 Proxy where
  liftCompare _ _ _ = EQ

instance Show1 Proxy where
  liftShowsPrec _ _ = showsPrec

instance Read1 Proxy where
  liftReadPrec _ _ = readPrec
