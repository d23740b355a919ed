-- | The constructors behind conduits, and the functions behind the zipping newtypes.
module Data.Conduit.Internal
  ( Pipe (..), await, awaitE, yield, leftover, idP, pipe, pipeL, (>+>), (<+<), runPipe, injectLeftovers
  , ConduitT (..), Source, Conduit, Sink, ConduitM, Producer, Consumer, Flush (..)
  , (.|), connect, fuse, ($$), ($=), (=$), (=$=)
  , fuseBoth, fuseBothMaybe, fuseUpstream, fuseLeftovers, fuseReturnLeftovers
  , runConduit, runConduitPure, runConduitRes, catchC, handleC, tryC, toProducer, toConsumer
  , mergeSource, passthroughSink, sourceToList
  , SealedConduitT (..), sealConduitT, unsealConduitT, connectResume, connectResumeConduit
  , ($$+), ($$++), ($$+-), ($=+), (=$$+), (=$$++), (=$$+-)
  , ZipSource (..), ZipSink (..), ZipConduit (..), sequenceSources, sequenceSinks, sequenceConduits
  , zipSinks, zipSources, zipSourcesApp, zipConduitApp
  ) where

import Data.Conduit.Internal.Conduit hiding (await, leftover, yield)
import Thunkbook.Conduit.Pipe
import Thunkbook.Conduit.Sealed
import Thunkbook.Conduit.Zip

await :: Pipe l i o u m (Maybe i)
await = NeedInput (Done . Just) (const (Done Nothing))

awaitE :: Pipe l i o u m (Either u i)
awaitE = NeedInput (Done . Right) (Done . Left)

yield :: Monad m => o -> Pipe l i o u m ()
yield = HaveOutput (Done ())

leftover :: l -> Pipe l i o u m ()
leftover = Leftover (Done ())
