{-# LANGUAGE ExplicitNamespaces #-}

-- | Testing properties on random data.
module Test.QuickCheck
  ( module Test.QuickCheck.Arbitrary, module Test.QuickCheck.Function, module Test.QuickCheck.Gen
  , module Test.QuickCheck.Modifiers, module Test.QuickCheck.Property, module Test.QuickCheck.Test
  , Confidence (..), discard
  ) where

import Control.Exception (throw)
import Test.QuickCheck.Arbitrary
import Test.QuickCheck.Function hiding (apply, type (:->))
import Test.QuickCheck.Gen (Gen)
import Test.QuickCheck.Gen hiding (Gen (..), chooseInt64, chooseUpTo, chooseWord64, genDouble, genFloat)
import Test.QuickCheck.Modifiers
import Test.QuickCheck.Property
import Test.QuickCheck.Test
import Thunkbook.QuickCheck.Confidence (Confidence (..))
import Thunkbook.QuickCheck.Trial (Discarding (..))

discard :: a
discard = throw Discarding
