{-# LANGUAGE NoImplicitPrelude #-}

-- | Throwing, catching and masking in 'IO'.
module GHC.IO
  ( IO, FilePath, throwIO, catch, catchException, evaluate, onException, bracket, finally
  , MaskingState (..), getMaskingState, mask, mask_, uninterruptibleMask, uninterruptibleMask_
  , interruptible, unsafeUnmask, unsafePerformIO, unsafeDupablePerformIO, unsafeInterleaveIO
  ) where

import GHC.Base
import GHC.Exception.Type
import GHC.IO.Unsafe
import GHC.Show
import Thunkbook.Catch
import Thunkbook.Raise

type FilePath = String

throwIO :: Exception e => e -> IO a
throwIO exception = raiseIO (toRaised exception)

catch :: Exception e => IO a -> (e -> IO a) -> IO a
catch action handler =
  catchRaised action $ \raised -> do
    exception <- nameException raised
    case fromException exception of
      Just wanted -> handler wanted
      Nothing -> throwIO exception

catchException :: Exception e => IO a -> (e -> IO a) -> IO a
catchException !action handler = catch action handler

evaluate :: a -> IO a
evaluate value = returnIO () `bindIO` \_ -> value `seq` returnIO value

onException :: IO a -> IO b -> IO a
onException action cleanUp = catchRaised action (\raised -> cleanUp >> raiseIO raised)

bracket :: IO a -> (a -> IO b) -> (a -> IO c) -> IO c
bracket acquire release use = do
  outside <- getMask
  mask_ $ do
    resource <- acquire
    result <- withMask outside (use resource) `onException` release resource
    result <$ release resource

finally :: IO a -> IO b -> IO a
finally action cleanUp = bracket (returnIO ()) (const cleanUp) (const action)

data MaskingState = Unmasked | MaskedInterruptible | MaskedUninterruptible
  deriving (Eq, Show)

-- | The machine numbers the states as their constructors are numbered.
foreign import prim "getMask" getMask :: IO MaskingState

foreign import prim "withMask" withMask :: MaskingState -> IO a -> IO a

getMaskingState :: IO MaskingState
getMaskingState = getMask

mask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
mask body = do
  outside <- getMask
  withMask (if outside == Unmasked then MaskedInterruptible else outside) (body (withMask outside))

mask_ :: IO a -> IO a
mask_ action = mask (\_ -> action)

uninterruptibleMask :: ((forall a. IO a -> IO a) -> IO b) -> IO b
uninterruptibleMask body = do
  outside <- getMask
  withMask MaskedUninterruptible (body (withMask outside))

uninterruptibleMask_ :: IO a -> IO a
uninterruptibleMask_ = withMask MaskedUninterruptible

interruptible :: IO a -> IO a
interruptible action = do
  outside <- getMask
  if outside == MaskedUninterruptible then action else unsafeUnmask action

unsafeUnmask :: IO a -> IO a
unsafeUnmask = withMask Unmasked
