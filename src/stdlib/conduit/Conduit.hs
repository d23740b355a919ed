{-# LANGUAGE TypeFamilies #-}

-- | All of conduit in one import. The combinators end in @C@, so they clash with nothing.
module Conduit
  ( module Data.Conduit
  , module Data.Conduit.Lift
  , MonadIO (..), MonadTrans (..), MonadThrow (..), MonadUnliftIO (..), Identity (..)
  , MonadResource, ResourceT, runResourceT
  , yieldMany, sinkList, sinkNull, peekForever, sourceLazy, sinkLazy, peekForeverE, sourceHandle
  , sourceIOHandle, sourceFile, sourceFileBS, withSourceFile, sinkHandle, sinkIOHandle, sinkFile
  , sinkFileBS, withSinkFile, sourceDirectory, sourceDirectoryDeep, unfoldC, enumFromToC, iterateC
  , repeatC, replicateC, repeatMC, repeatWhileMC, replicateMC, dropC, dropWhileC, foldC, foldlC
  , foldMapC, foldMC, foldMapMC, allC, anyC, andC, orC, asumC, elemC, notElemC, headC, headDefC
  , peekC, lastC, lastDefC, lengthC, lengthIfC, maximumC, minimumC, nullC, sumC, productC, findC
  , mapM_C, printC, mapC, concatMapC, concatC, takeC, takeWhileC, takeExactlyC, filterC, mapWhileC
  , scanlC, mapAccumWhileC, concatMapAccumC, intersperseC, mapMC, concatMapMC, filterMC, iterMC
  , scanlMC, mapAccumWhileMC, concatMapAccumMC, dropCE, dropWhileCE, foldCE, foldlCE, foldMapCE
  , foldMCE, foldMapMCE, allCE, anyCE, andCE, orCE, elemCE, notElemCE, headCE, peekCE, lastCE
  , lengthCE, lengthIfCE, maximumCE, minimumCE, nullCE, sumCE, productCE, mapM_CE, mapCE, omapCE
  , mapMCE, concatMapCE, filterCE, filterMCE, takeCE, takeWhileCE, takeExactlyCE, chunksOfCE
  , chunksOfExactlyCE, slidingWindowC, lineC, lineAsciiC, unlinesC, unlinesAsciiC, linesUnboundedC
  , linesUnboundedAsciiC, stdinC, stdoutC, stderrC, encodeUtf8C, decodeUtf8C, decodeUtf8LenientC
  , mapAccumS, module Thunkbook.Conduit.Sinks
  , Acquire, ReleaseType (..), mkAcquire, mkAcquireType, withAcquire, allocateAcquire
  ) where

import Control.Applicative (Alternative)
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Resource (MonadResource (..), MonadThrow (..), ResourceT, runResourceT)
import Data.Acquire
import Data.ByteString (ByteString)
import Data.Conduit
import Data.Conduit.Combinators
  ( yieldMany, sinkList, sinkNull, peekForever, sourceLazy, sinkLazy, peekForeverE, sourceHandle
  , sourceIOHandle, sourceFile, sourceFileBS, withSourceFile, sinkHandle, sinkIOHandle, sinkFile
  , sinkFileBS, withSinkFile, sourceDirectory, sourceDirectoryDeep, mapAccumS )
import qualified Data.Conduit.Combinators as Combinators
import Data.Conduit.Lift
import Data.Functor.Identity (Identity (..))
import Data.MonoTraversable (Element, MonoFoldable, MonoFunctor)
import Data.Sequences (Index, IsSequence, Utf8)
import Data.Text (Text)
import Data.Word (Word8)
import Thunkbook.Conduit.Sinks

unfoldC :: Monad m => (b -> Maybe (a, b)) -> b -> ConduitT i a m ()
unfoldC = Combinators.unfold

enumFromToC :: (Monad m, Enum a, Ord a) => a -> a -> ConduitT i a m ()
enumFromToC = Combinators.enumFromTo

iterateC :: Monad m => (a -> a) -> a -> ConduitT i a m ()
iterateC = Combinators.iterate

repeatC :: Monad m => a -> ConduitT i a m ()
repeatC = Combinators.repeat

replicateC :: Monad m => Int -> a -> ConduitT i a m ()
replicateC = Combinators.replicate

repeatMC :: Monad m => m a -> ConduitT i a m ()
repeatMC = Combinators.repeatM

repeatWhileMC :: Monad m => m a -> (a -> Bool) -> ConduitT i a m ()
repeatWhileMC = Combinators.repeatWhileM

replicateMC :: Monad m => Int -> m a -> ConduitT i a m ()
replicateMC = Combinators.replicateM

dropC :: Monad m => Int -> ConduitT a o m ()
dropC = Combinators.drop

dropWhileC :: Monad m => (a -> Bool) -> ConduitT a o m ()
dropWhileC = Combinators.dropWhile

foldC :: (Monad m, Monoid a) => ConduitT a o m a
foldC = Combinators.fold

foldlC :: Monad m => (a -> b -> a) -> a -> ConduitT b o m a
foldlC = Combinators.foldl

foldMapC :: (Monad m, Monoid b) => (a -> b) -> ConduitT a o m b
foldMapC = Combinators.foldMap

foldMC :: Monad m => (a -> b -> m a) -> a -> ConduitT b o m a
foldMC = Combinators.foldM

foldMapMC :: (Monad m, Monoid w) => (a -> m w) -> ConduitT a o m w
foldMapMC = Combinators.foldMapM

allC :: Monad m => (a -> Bool) -> ConduitT a o m Bool
allC = Combinators.all

anyC :: Monad m => (a -> Bool) -> ConduitT a o m Bool
anyC = Combinators.any

andC :: Monad m => ConduitT Bool o m Bool
andC = Combinators.and

orC :: Monad m => ConduitT Bool o m Bool
orC = Combinators.or

asumC :: (Monad m, Alternative f) => ConduitT (f a) o m (f a)
asumC = Combinators.asum

elemC :: (Monad m, Eq a) => a -> ConduitT a o m Bool
elemC = Combinators.elem

notElemC :: (Monad m, Eq a) => a -> ConduitT a o m Bool
notElemC = Combinators.notElem

headC :: Monad m => ConduitT a o m (Maybe a)
headC = Combinators.head

headDefC :: Monad m => a -> ConduitT a o m a
headDefC = Combinators.headDef

peekC :: Monad m => ConduitT a o m (Maybe a)
peekC = Combinators.peek

lastC :: Monad m => ConduitT a o m (Maybe a)
lastC = Combinators.last

lastDefC :: Monad m => a -> ConduitT a o m a
lastDefC = Combinators.lastDef

lengthC :: (Monad m, Num len) => ConduitT a o m len
lengthC = Combinators.length

lengthIfC :: (Monad m, Num len) => (a -> Bool) -> ConduitT a o m len
lengthIfC = Combinators.lengthIf

maximumC :: (Monad m, Ord a) => ConduitT a o m (Maybe a)
maximumC = Combinators.maximum

minimumC :: (Monad m, Ord a) => ConduitT a o m (Maybe a)
minimumC = Combinators.minimum

nullC :: Monad m => ConduitT a o m Bool
nullC = Combinators.null

sumC :: (Monad m, Num a) => ConduitT a o m a
sumC = Combinators.sum

productC :: (Monad m, Num a) => ConduitT a o m a
productC = Combinators.product

findC :: Monad m => (a -> Bool) -> ConduitT a o m (Maybe a)
findC = Combinators.find

mapM_C :: Monad m => (a -> m ()) -> ConduitT a o m ()
mapM_C = Combinators.mapM_

printC :: (Show a, MonadIO m) => ConduitT a o m ()
printC = Combinators.print

mapC :: Monad m => (a -> b) -> ConduitT a b m ()
mapC = Combinators.map

concatMapC :: (Monad m, MonoFoldable mono) => (a -> mono) -> ConduitT a (Element mono) m ()
concatMapC = Combinators.concatMap

concatC :: (Monad m, MonoFoldable mono) => ConduitT mono (Element mono) m ()
concatC = Combinators.concat

takeC :: Monad m => Int -> ConduitT a a m ()
takeC = Combinators.take

takeWhileC :: Monad m => (a -> Bool) -> ConduitT a a m ()
takeWhileC = Combinators.takeWhile

takeExactlyC :: Monad m => Int -> ConduitT a b m r -> ConduitT a b m r
takeExactlyC = Combinators.takeExactly

filterC :: Monad m => (a -> Bool) -> ConduitT a a m ()
filterC = Combinators.filter

mapWhileC :: Monad m => (a -> Maybe b) -> ConduitT a b m ()
mapWhileC = Combinators.mapWhile

scanlC :: Monad m => (a -> b -> a) -> a -> ConduitT b a m ()
scanlC = Combinators.scanl

mapAccumWhileC :: Monad m => (a -> s -> Either s (s, b)) -> s -> ConduitT a b m s
mapAccumWhileC = Combinators.mapAccumWhile

concatMapAccumC :: Monad m => (a -> accum -> (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccumC = Combinators.concatMapAccum

intersperseC :: Monad m => a -> ConduitT a a m ()
intersperseC = Combinators.intersperse

mapMC :: Monad m => (a -> m b) -> ConduitT a b m ()
mapMC = Combinators.mapM

concatMapMC :: (Monad m, MonoFoldable mono) => (a -> m mono) -> ConduitT a (Element mono) m ()
concatMapMC = Combinators.concatMapM

filterMC :: Monad m => (a -> m Bool) -> ConduitT a a m ()
filterMC = Combinators.filterM

iterMC :: Monad m => (a -> m ()) -> ConduitT a a m ()
iterMC = Combinators.iterM

scanlMC :: Monad m => (a -> b -> m a) -> a -> ConduitT b a m ()
scanlMC = Combinators.scanlM

mapAccumWhileMC :: Monad m => (a -> s -> m (Either s (s, b))) -> s -> ConduitT a b m s
mapAccumWhileMC = Combinators.mapAccumWhileM

concatMapAccumMC :: Monad m => (a -> accum -> m (accum, [b])) -> accum -> ConduitT a b m ()
concatMapAccumMC = Combinators.concatMapAccumM

dropCE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq o m ()
dropCE = Combinators.dropE

dropWhileCE :: (Monad m, IsSequence seq) => (Element seq -> Bool) -> ConduitT seq o m ()
dropWhileCE = Combinators.dropWhileE

foldCE :: (Monad m, MonoFoldable mono, Monoid (Element mono)) => ConduitT mono o m (Element mono)
foldCE = Combinators.foldE

foldlCE :: (Monad m, MonoFoldable mono) => (a -> Element mono -> a) -> a -> ConduitT mono o m a
foldlCE = Combinators.foldlE

foldMapCE :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> w) -> ConduitT mono o m w
foldMapCE = Combinators.foldMapE

foldMCE :: (Monad m, MonoFoldable mono) => (a -> Element mono -> m a) -> a -> ConduitT mono o m a
foldMCE = Combinators.foldME

foldMapMCE :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> m w) -> ConduitT mono o m w
foldMapMCE = Combinators.foldMapME

allCE :: (Monad m, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m Bool
allCE = Combinators.allE

anyCE :: (Monad m, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m Bool
anyCE = Combinators.anyE

andCE :: (Monad m, MonoFoldable mono, Element mono ~ Bool) => ConduitT mono o m Bool
andCE = Combinators.andE

orCE :: (Monad m, MonoFoldable mono, Element mono ~ Bool) => ConduitT mono o m Bool
orCE = Combinators.orE

elemCE :: (Monad m, IsSequence seq, Eq (Element seq)) => Element seq -> ConduitT seq o m Bool
elemCE = Combinators.elemE

notElemCE :: (Monad m, IsSequence seq, Eq (Element seq)) => Element seq -> ConduitT seq o m Bool
notElemCE = Combinators.notElemE

headCE :: (Monad m, IsSequence seq) => ConduitT seq o m (Maybe (Element seq))
headCE = Combinators.headE

peekCE :: (Monad m, MonoFoldable mono) => ConduitT mono o m (Maybe (Element mono))
peekCE = Combinators.peekE

lastCE :: (Monad m, IsSequence seq) => ConduitT seq o m (Maybe (Element seq))
lastCE = Combinators.lastE

lengthCE :: (Monad m, Num len, MonoFoldable mono) => ConduitT mono o m len
lengthCE = Combinators.lengthE

lengthIfCE :: (Monad m, Num len, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m len
lengthIfCE = Combinators.lengthIfE

maximumCE :: (Monad m, IsSequence seq, Ord (Element seq)) => ConduitT seq o m (Maybe (Element seq))
maximumCE = Combinators.maximumE

minimumCE :: (Monad m, IsSequence seq, Ord (Element seq)) => ConduitT seq o m (Maybe (Element seq))
minimumCE = Combinators.minimumE

nullCE :: (Monad m, MonoFoldable mono) => ConduitT mono o m Bool
nullCE = Combinators.nullE

sumCE :: (Monad m, MonoFoldable mono, Num (Element mono)) => ConduitT mono o m (Element mono)
sumCE = Combinators.sumE

productCE :: (Monad m, MonoFoldable mono, Num (Element mono)) => ConduitT mono o m (Element mono)
productCE = Combinators.productE

mapM_CE :: (Monad m, MonoFoldable mono) => (Element mono -> m ()) -> ConduitT mono o m ()
mapM_CE = Combinators.mapM_E

mapCE :: (Monad m, Functor f) => (a -> b) -> ConduitT (f a) (f b) m ()
mapCE = Combinators.mapE

omapCE :: (Monad m, MonoFunctor mono) => (Element mono -> Element mono) -> ConduitT mono mono m ()
omapCE = Combinators.omapE

mapMCE :: (Monad m, Traversable f) => (a -> m b) -> ConduitT (f a) (f b) m ()
mapMCE = Combinators.mapME

concatMapCE :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> w) -> ConduitT mono w m ()
concatMapCE = Combinators.concatMapE

filterCE :: (IsSequence seq, Monad m) => (Element seq -> Bool) -> ConduitT seq seq m ()
filterCE = Combinators.filterE

filterMCE :: (Monad m, IsSequence seq) => (Element seq -> m Bool) -> ConduitT seq seq m ()
filterMCE = Combinators.filterME

takeCE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
takeCE = Combinators.takeE

takeWhileCE :: (Monad m, IsSequence seq) => (Element seq -> Bool) -> ConduitT seq seq m ()
takeWhileCE = Combinators.takeWhileE

takeExactlyCE :: (Monad m, IsSequence a) => Index a -> ConduitT a b m r -> ConduitT a b m r
takeExactlyCE = Combinators.takeExactlyE

chunksOfCE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
chunksOfCE = Combinators.chunksOfE

chunksOfExactlyCE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
chunksOfExactlyCE = Combinators.chunksOfExactlyE

slidingWindowC :: (Monad m, IsSequence seq, Element seq ~ a) => Int -> ConduitT a seq m ()
slidingWindowC = Combinators.slidingWindow

lineC :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq o m r -> ConduitT seq o m r
lineC = Combinators.line

lineAsciiC :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq o m r -> ConduitT seq o m r
lineAsciiC = Combinators.lineAscii

unlinesC :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq seq m ()
unlinesC = Combinators.unlines

unlinesAsciiC :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq seq m ()
unlinesAsciiC = Combinators.unlinesAscii

linesUnboundedC :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq seq m ()
linesUnboundedC = Combinators.linesUnbounded

linesUnboundedAsciiC :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq seq m ()
linesUnboundedAsciiC = Combinators.linesUnboundedAscii

stdinC :: MonadIO m => ConduitT i ByteString m ()
stdinC = Combinators.stdin

stdoutC :: MonadIO m => ConduitT ByteString o m ()
stdoutC = Combinators.stdout

stderrC :: MonadIO m => ConduitT ByteString o m ()
stderrC = Combinators.stderr

encodeUtf8C :: (Monad m, Utf8 text binary) => ConduitT text binary m ()
encodeUtf8C = Combinators.encodeUtf8

decodeUtf8C :: MonadThrow m => ConduitT ByteString Text m ()
decodeUtf8C = Combinators.decodeUtf8

decodeUtf8LenientC :: Monad m => ConduitT ByteString Text m ()
decodeUtf8LenientC = Combinators.decodeUtf8Lenient
