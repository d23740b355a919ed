{-# LANGUAGE NoImplicitPrelude #-}

-- | Parsers that know the precedence of their context.
module Text.ParserCombinators.ReadPrec
  ( ReadPrec, Prec, minPrec, lift, prec, step, reset, get, look, (+++), (<++), pfail, choice
  , readPrec_to_P, readP_to_Prec, readPrec_to_S, readS_to_Prec
  ) where

import Control.Monad.Fail
import GHC.Base
import GHC.Num
import Text.ParserCombinators.ReadP (ReadP, ReadS)
import Text.ParserCombinators.ReadP qualified as ReadP

infixr 5 +++, <++

type Prec = Int

newtype ReadPrec a = P (Prec -> ReadP a)

instance Functor ReadPrec where
  fmap f (P parser) = P (fmap f . parser)

instance Applicative ReadPrec where
  pure = lift . pure
  (<*>) = ap
  (*>) = (>>)

instance Monad ReadPrec where
  P parser >>= next = P (\context -> parser context >>= \x -> readPrec_to_P (next x) context)

instance MonadFail ReadPrec where
  fail _ = pfail

instance Alternative ReadPrec where
  empty = pfail
  (<|>) = (+++)

instance MonadPlus ReadPrec

minPrec :: Prec
minPrec = 0

lift :: ReadP a -> ReadPrec a
lift parser = P (const parser)

-- | Fails in a context that binds tighter than the level, and otherwise parses at that level.
prec :: Prec -> ReadPrec a -> ReadPrec a
prec level (P parser) = P (\context -> if context <= level then parser level else ReadP.pfail)

step, reset :: ReadPrec a -> ReadPrec a
step (P parser) = P (\context -> parser (context + 1))
reset (P parser) = P (\_ -> parser minPrec)

get :: ReadPrec Char
get = lift ReadP.get

look :: ReadPrec String
look = lift ReadP.look

(+++), (<++) :: ReadPrec a -> ReadPrec a -> ReadPrec a
P left +++ P right = P (\context -> left context ReadP.+++ right context)
P left <++ P right = P (\context -> left context ReadP.<++ right context)

pfail :: ReadPrec a
pfail = lift ReadP.pfail

choice :: [ReadPrec a] -> ReadPrec a
choice = foldr (+++) pfail

readPrec_to_P :: ReadPrec a -> Int -> ReadP a
readPrec_to_P (P parser) = parser

readP_to_Prec :: (Int -> ReadP a) -> ReadPrec a
readP_to_Prec = P

readPrec_to_S :: ReadPrec a -> Int -> ReadS a
readPrec_to_S (P parser) = ReadP.readP_to_S . parser

readS_to_Prec :: (Int -> ReadS a) -> ReadPrec a
readS_to_Prec reader = P (ReadP.readS_to_P . reader)
