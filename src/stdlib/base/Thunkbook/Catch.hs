{-# LANGUAGE NoImplicitPrelude #-}

-- | Between what the machine raises and the exceptions that programs see.
module Thunkbook.Catch (catchRaised, toRaised, nameException) where

import GHC.Base
import GHC.Exception.Type
import Thunkbook.Raise
import Unsafe.Coerce (unsafeCoerce)

foreign import prim "catch" catchRaised :: IO a -> (Raised -> IO a) -> IO a

foreign import prim "nameException" nameFailure :: Raised -> IO SomeException

toRaised :: Exception e => e -> Raised
toRaised exception = Thrown (unsafeCoerce (toException exception))

nameException :: Raised -> IO SomeException
nameException (Thrown exception) = returnIO (unsafeCoerce exception)
nameException raised = nameFailure raised
