{-# LANGUAGE NoImplicitPrelude #-}
{-# LANGUAGE RoleAnnotations #-}

-- | The types that everything else stands on. Those without constructors are host values.
module GHC.Types
  ( Bool (..), Ordering (..), Char, Int, Word, Double, Float, IO
  , Type, Constraint, Symbol, Any, type (~), Coercible
  ) where

infix 4 ~

data Type

data Constraint

data Symbol

data Any

data Bool = False | True

data Ordering = LT | EQ | GT

data Char

data Int

data Word

data Double

data Float

type role IO representational
data IO (a :: Type)

-- | Solved by the compiler.
class (a :: k) ~ (b :: k)

-- | Solved by the compiler.
class Coercible (a :: k) (b :: k)
