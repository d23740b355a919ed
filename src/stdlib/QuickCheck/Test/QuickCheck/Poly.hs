{-# LANGUAGE DerivingVia #-}

-- | Types to put in place of the variables of a polymorphic property. Each holds a positive number.
module Test.QuickCheck.Poly (A (..), B (..), C (..), OrdA (..), OrdB (..), OrdC (..)) where

import Test.QuickCheck.Arbitrary

newtype Token = Token Integer
  deriving newtype (Show, CoArbitrary)

instance Arbitrary Token where
  arbitrary = Token . (+ 1) . abs <$> arbitrary
  shrink (Token number) = map Token (filter (> 0) (shrink number))

newtype A = A {unA :: Integer}
  deriving newtype (Eq)
  deriving (Show, Arbitrary, CoArbitrary) via Token

newtype B = B {unB :: Integer}
  deriving newtype (Eq)
  deriving (Show, Arbitrary, CoArbitrary) via Token

newtype C = C {unC :: Integer}
  deriving newtype (Eq)
  deriving (Show, Arbitrary, CoArbitrary) via Token

newtype OrdA = OrdA {unOrdA :: Integer}
  deriving newtype (Eq, Ord, Num)
  deriving (Show, Arbitrary, CoArbitrary) via Token

newtype OrdB = OrdB {unOrdB :: Integer}
  deriving newtype (Eq, Ord, Num)
  deriving (Show, Arbitrary, CoArbitrary) via Token

newtype OrdC = OrdC {unOrdC :: Integer}
  deriving newtype (Eq, Ord, Num)
  deriving (Show, Arbitrary, CoArbitrary) via Token
