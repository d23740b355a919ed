-- | Parsers that draw from a producer and can put back what they do not use.
module Pipes.Parse
  ( Parser, draw, skip, drawAll, skipAll, unDraw, peek, isEndOfInput, foldAll, foldAllM
  , span, splitAt, groupBy, group
  , toParser, toParser_, parsed, parsed_, parseForever, parseForever_
  , lift, StateT (StateT, runStateT), evalStateT, execStateT, Producer, yield, next
  ) where

import Control.Monad (join)
import Control.Monad.Trans.State.Strict (StateT (..), evalStateT, execStateT, modify)
import Data.Maybe (isJust, isNothing)
import Pipes
import Pipes.Internal (Proxy (..), closed)
import qualified Pipes.Prelude as Pipes
import Prelude hiding (span, splitAt)

type Parser a m r = forall x. StateT (Producer a m x) m r

type Lens' a b = forall f. Functor f => (b -> f b) -> a -> f a

draw :: Monad m => Parser a m (Maybe a)
draw = StateT (fmap (either ended found) . next)
  where
    ended result = (Nothing, pure result)
    found (value, rest) = (Just value, rest)

skip :: Monad m => Parser a m Bool
skip = isJust <$> draw

drawAll :: Monad m => Parser a m [a]
drawAll = foldAll (flip (:)) [] reverse

skipAll :: Monad m => Parser a m ()
skipAll = foldAll const () id

unDraw :: Monad m => a -> Parser a m ()
unDraw value = modify (Respond value . const)

peek :: Monad m => Parser a m (Maybe a)
peek = draw >>= traverse (\value -> value <$ unDraw value)

isEndOfInput :: Monad m => Parser a m Bool
isEndOfInput = isNothing <$> peek

foldAll :: Monad m => (x -> a -> x) -> x -> (x -> b) -> Parser a m b
foldAll step start finish = StateT (fmap (fmap pure) . Pipes.fold' step start finish)

foldAllM :: Monad m => (x -> a -> m x) -> m x -> (x -> m b) -> Parser a m b
foldAllM step start finish = StateT (fmap (fmap pure) . Pipes.foldM' step start finish)

-- | A lens onto a producer cut in two, whose first part returns the second.
cutWith
  :: Monad m
  => (Producer a m x -> Producer a m (Producer a m x))
  -> Lens' (Producer a m x) (Producer a m (Producer a m x))
cutWith cut focus producer = join <$> focus (cut producer)

-- | Goes on with a producer's first value and its rest, or stops at its end.
withFirst
  :: Monad m
  => (a -> Producer a m x -> Producer a m (Producer a m x))
  -> Producer a m x -> Producer a m (Producer a m x)
withFirst continue = M . fmap (either (Pure . Pure) (uncurry continue)) . next

passWhile :: Monad m => (a -> Bool) -> Producer a m x -> Producer a m (Producer a m x)
passWhile wanted = withFirst $ \value rest ->
  if wanted value then yield value >> passWhile wanted rest else pure (yield value >> rest)

span :: Monad m => (a -> Bool) -> Lens' (Producer a m x) (Producer a m (Producer a m x))
span wanted = cutWith (passWhile wanted)

splitAt :: Monad m => Int -> Lens' (Producer a m x) (Producer a m (Producer a m x))
splitAt count = cutWith (pass count)
  where
    pass remaining
      | remaining <= 0 = pure
      | otherwise = withFirst (\value rest -> yield value >> pass (remaining - 1) rest)

groupBy :: Monad m => (a -> a -> Bool) -> Lens' (Producer a m x) (Producer a m (Producer a m x))
groupBy same = cutWith (withFirst (\first rest -> passWhile (same first) (yield first >> rest)))

group :: (Monad m, Eq a) => Lens' (Producer a m x) (Producer a m (Producer a m x))
group = groupBy (==)

toParser :: Monad m => Consumer (Maybe a) m r -> Parser a m r
toParser (Request _ resume) = draw >>= \drawn -> toParser (resume drawn)
toParser (M effect) = lift effect >>= \rest -> toParser rest
toParser (Pure result) = pure result
toParser (Respond impossible _) = closed impossible

toParser_ :: Monad m => Consumer a m X -> Parser a m ()
toParser_ consumer = StateT $ \producer -> do
  result <- runEffect (producer >-> fmap closed consumer)
  pure ((), pure result)

parsed :: Monad m => Parser a m (Either e b) -> Producer a m r -> Producer b m (e, Producer a m r)
parsed parser = Pipes.unfoldr (fmap sortOut . runStateT parser)
  where
    sortOut (outcome, rest) = either (Left . (,rest)) (Right . (,rest)) outcome

parsed_ :: Monad m => Parser a m (Maybe b) -> Producer a m r -> Producer b m (Producer a m r)
parsed_ parser = fmap snd . parsed (maybe (Left ()) Right <$> parser)

parseForever :: Monad m => (forall n. Monad n => Parser a n (Either r b)) -> Pipe a b m r
parseForever parser = from (Pipes.repeatM await)
  where
    from input = do
      (outcome, rest) <- runStateT parser input
      either pure (\value -> yield value >> from rest) outcome

parseForever_ :: Monad m => (forall n. Monad n => Parser a n (Maybe b)) -> Pipe a b m ()
parseForever_ parser = parseForever (maybe (Left ()) Right <$> parser)
