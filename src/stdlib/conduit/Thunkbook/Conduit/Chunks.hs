{-# LANGUAGE TypeFamilies #-}

-- | The combinators of "Data.Conduit.Combinators" that look at the elements inside chunks.
module Thunkbook.Conduit.Chunks
  ( sourceLazy, sinkLazy, dropE, dropWhileE, foldE, foldlE, foldMapE, foldME, foldMapME, allE
  , anyE, andE, orE, elemE, notElemE, headE, peekE, lastE, lengthE, lengthIfE, maximumE, minimumE
  , nullE, sumE, productE, mapM_E, mapE, omapE, mapME, concatMapE, filterE, filterME, takeE
  , takeWhileE, takeExactlyE, takeExactlyUntilE, chunksOfE, chunksOfExactlyE, slidingWindow
  , peekForeverE, line, lineAscii, unlines, unlinesAscii, linesUnbounded, linesUnboundedAscii
  , splitOnUnboundedE
  ) where

import Control.Monad (unless, when)
import qualified Control.Monad as Monad
import qualified Data.Conduit.List as List
import Data.Maybe (isNothing)
import Data.MonoTraversable
import Data.Sequences (Index, IsSequence, LazySequence)
import qualified Data.Sequences as Sequence
import Data.Word (Word8)
import Prelude hiding
  ( all, and, any, concat, concatMap, drop, dropWhile, elem, enumFromTo, filter, foldMap, foldl
  , foldl1, head, iterate, last, length, map, mapM, mapM_, maximum, minimum, notElem, null, or
  , print, product, repeat, replicate, scanl, sum, take, takeWhile, unlines )
import qualified Prelude
import Data.Conduit.Internal.Conduit
import Thunkbook.Conduit.Values

passOn :: (Monad m, MonoFoldable mono) => mono -> ConduitT i mono m ()
passOn chunk = unless (onull chunk) (yield chunk)

putBack :: MonoFoldable mono => mono -> ConduitT mono o m ()
putBack chunk = unless (onull chunk) (leftover chunk)

-- * Sources and sinks

sourceLazy :: (Monad m, LazySequence lazy strict) => lazy -> ConduitT i strict m ()
sourceLazy = List.sourceList . Sequence.toChunks

sinkLazy :: (Monad m, LazySequence lazy strict) => ConduitT strict o m lazy
sinkLazy = Sequence.fromChunks <$> sinkList

dropE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq o m ()
dropE count = takeE count .| sinkNull

dropWhileE :: (Monad m, IsSequence seq) => (Element seq -> Bool) -> ConduitT seq o m ()
dropWhileE unwanted = takeWhileE unwanted .| sinkNull

foldE :: (Monad m, MonoFoldable mono, Monoid (Element mono)) => ConduitT mono o m (Element mono)
foldE = foldMapE id

foldlE :: (Monad m, MonoFoldable mono) => (a -> Element mono -> a) -> a -> ConduitT mono o m a
foldlE step = foldl (ofoldl' step)

foldMapE :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> w) -> ConduitT mono o m w
foldMapE f = foldMap (ofoldMap f)

foldME :: (Monad m, MonoFoldable mono) => (a -> Element mono -> m a) -> a -> ConduitT mono o m a
foldME step = foldM (ofoldlM step)

foldMapME :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> m w) -> ConduitT mono o m w
foldMapME action = concat .| foldMapM action

allE :: (Monad m, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m Bool
allE = all . oall

anyE :: (Monad m, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m Bool
anyE = any . oany

andE :: (Monad m, MonoFoldable mono, Element mono ~ Bool) => ConduitT mono o m Bool
andE = allE id

orE :: (Monad m, MonoFoldable mono, Element mono ~ Bool) => ConduitT mono o m Bool
orE = anyE id

elemE :: (Monad m, IsSequence seq, Eq (Element seq)) => Element seq -> ConduitT seq o m Bool
elemE value = anyE (== value)

notElemE :: (Monad m, IsSequence seq, Eq (Element seq)) => Element seq -> ConduitT seq o m Bool
notElemE value = allE (/= value)

headE :: (Monad m, IsSequence seq) => ConduitT seq o m (Maybe (Element seq))
headE = receive (pure Nothing) $ \chunk -> case Sequence.uncons chunk of
  Nothing -> headE
  Just (first, rest) -> Just first <$ putBack rest

peekE :: (Monad m, MonoFoldable mono) => ConduitT mono o m (Maybe (Element mono))
peekE = receive (pure Nothing) $ \chunk -> case otoList chunk of
  [] -> peekE
  first : _ -> Just first <$ leftover chunk

lastE :: (Monad m, IsSequence seq) => ConduitT seq o m (Maybe (Element seq))
lastE = concat .| last

lengthE :: (Monad m, Num len, MonoFoldable mono) => ConduitT mono o m len
lengthE = foldl (\count chunk -> count + fromIntegral (olength chunk)) 0

lengthIfE :: (Monad m, Num len, MonoFoldable mono) => (Element mono -> Bool) -> ConduitT mono o m len
lengthIfE wanted = concat .| lengthIf wanted

maximumE :: (Monad m, IsSequence seq, Ord (Element seq)) => ConduitT seq o m (Maybe (Element seq))
maximumE = concat .| maximum

minimumE :: (Monad m, IsSequence seq, Ord (Element seq)) => ConduitT seq o m (Maybe (Element seq))
minimumE = concat .| minimum

nullE :: (Monad m, MonoFoldable mono) => ConduitT mono o m Bool
nullE = isNothing <$> peekE

sumE :: (Monad m, MonoFoldable mono, Num (Element mono)) => ConduitT mono o m (Element mono)
sumE = foldlE (+) 0

productE :: (Monad m, MonoFoldable mono, Num (Element mono)) => ConduitT mono o m (Element mono)
productE = foldlE (*) 1

mapM_E :: (Monad m, MonoFoldable mono) => (Element mono -> m ()) -> ConduitT mono o m ()
mapM_E = mapM_ . omapM_

-- * Transformers

mapE :: (Monad m, Functor f) => (a -> b) -> ConduitT (f a) (f b) m ()
mapE = map . fmap

omapE :: (Monad m, MonoFunctor mono) => (Element mono -> Element mono) -> ConduitT mono mono m ()
omapE = map . omap

mapME :: (Monad m, Traversable f) => (a -> m b) -> ConduitT (f a) (f b) m ()
mapME = mapM . traverse

concatMapE :: (Monad m, MonoFoldable mono, Monoid w) => (Element mono -> w) -> ConduitT mono w m ()
concatMapE f = map (ofoldMap f)

filterE :: (IsSequence seq, Monad m) => (Element seq -> Bool) -> ConduitT seq seq m ()
filterE = map . Sequence.filter

filterME :: (Monad m, IsSequence seq) => (Element seq -> m Bool) -> ConduitT seq seq m ()
filterME wanted = mapM (fmap Sequence.fromList . Monad.filterM wanted . otoList)

takeE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
takeE count = when (count > 0) . receive (pure ()) $ \chunk -> do
  let (taken, rest) = Sequence.splitAt count chunk
  passOn taken
  putBack rest
  takeE (count - Sequence.lengthIndex taken)

takeWhileE :: (Monad m, IsSequence seq) => (Element seq -> Bool) -> ConduitT seq seq m ()
takeWhileE wanted = receive (pure ()) $ \chunk -> do
  let (taken, rest) = Sequence.span wanted chunk
  passOn taken
  if onull rest then takeWhileE wanted else leftover rest

takeExactlyE :: (Monad m, IsSequence a) => Index a -> ConduitT a b m r -> ConduitT a b m r
takeExactlyE count consumer = takeE count .| (consumer <* sinkNull)

takeExactlyUntilE
  :: (Monad m, IsSequence seq)
  => (Element seq -> Bool) -> ConduitT seq o m r -> ConduitT seq o m r
takeExactlyUntilE ends consumer = (takeWhileE (not . ends) .| (consumer <* sinkNull)) <* dropE 1

chunksOfE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
chunksOfE size = peekForeverE ((takeE size .| fold) >>= yield)

chunksOfExactlyE :: (Monad m, IsSequence seq) => Index seq -> ConduitT seq seq m ()
chunksOfExactlyE size = do
  chunk <- takeE size .| fold
  if onull chunk || Sequence.lengthIndex chunk < size
    then putBack chunk
    else yield chunk *> chunksOfExactlyE size

slidingWindow :: (Monad m, IsSequence seq, Element seq ~ a) => Int -> ConduitT a seq m ()
slidingWindow size = List.take (max 1 size) >>= slide
  where
    slide window = do
      yield (Sequence.fromList window)
      receive (pure ()) (\value -> slide (Prelude.drop 1 window ++ [value]))

peekForeverE :: (Monad m, MonoFoldable i) => ConduitT i o m () -> ConduitT i o m ()
peekForeverE consumer = nullE >>= (`unless` (consumer *> peekForeverE consumer))

-- * Lines

line :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq o m r -> ConduitT seq o m r
line = takeExactlyUntilE (== '\n')

lineAscii :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq o m r -> ConduitT seq o m r
lineAscii = takeExactlyUntilE (== 10)

unlines :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq seq m ()
unlines = awaitForever (\text -> yield text *> yield (Sequence.fromList "\n"))

unlinesAscii :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq seq m ()
unlinesAscii = awaitForever (\bytes -> yield bytes *> yield (Sequence.fromList [10]))

linesUnbounded :: (Monad m, IsSequence seq, Element seq ~ Char) => ConduitT seq seq m ()
linesUnbounded = splitOnUnboundedE (== '\n')

linesUnboundedAscii :: (Monad m, IsSequence seq, Element seq ~ Word8) => ConduitT seq seq m ()
linesUnboundedAscii = splitOnUnboundedE (== 10)

splitOnUnboundedE :: (Monad m, IsSequence seq) => (Element seq -> Bool) -> ConduitT seq seq m ()
splitOnUnboundedE ends = peekForeverE (takeExactlyUntilE ends fold >>= yield)
