{-# LANGUAGE NoImplicitPrelude #-}

-- | Performing an action when a value is needed.
module GHC.IO.Unsafe (unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO) where

import GHC.Base

foreign import prim "unsafePerformIO" unsafePerformIO :: IO a -> a

-- | Two threads never evaluate one thunk here, so nothing is ever duplicated.
unsafeDupablePerformIO :: IO a -> a
unsafeDupablePerformIO = unsafePerformIO

-- | The thunk is made inside the action, so each run of the action gets a thunk of its own.
unsafeInterleaveIO :: IO a -> IO a
unsafeInterleaveIO action = returnIO () `bindIO` \_ -> returnIO (unsafePerformIO action)
