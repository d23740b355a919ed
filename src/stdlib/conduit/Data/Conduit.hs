-- | Streams that are pulled from their far end, with leftovers and prompt clean-up.
module Data.Conduit
  ( ConduitT, Source, Conduit, Sink, ConduitM, Producer, Consumer, Void
  , (.|), connect, fuse, ($$), ($=), (=$), (=$=)
  , fuseBoth, fuseBothMaybe, fuseUpstream, fuseLeftovers, fuseReturnLeftovers
  , await, yield, yieldM, leftover, awaitForever, runConduit, runConduitPure, runConduitRes
  , bracketP, catchC, handleC, tryC, toProducer, toConsumer, transPipe
  , mapOutput, mapOutputMaybe, mapInput, mapInputM, mergeSource, passthroughSink, sourceToList
  , SealedConduitT, sealConduitT, unsealConduitT
  , ($$+), ($$++), ($$+-), ($=+), (=$$+), (=$$++), (=$$+-)
  , Flush (..)
  , ZipSource (..), sequenceSources, ZipSink (..), sequenceSinks, ZipConduit (..), sequenceConduits
  ) where

import Data.Void (Void)
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Sealed
import Thunkbook.Conduit.Zip
