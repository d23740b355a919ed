{-# LANGUAGE PatternSynonyms #-}

-- | Optics for sequences.
module Data.Sequence.Lens (viewL, viewR, sliced, slicedTo, slicedFrom, seqOf) where

import Control.Lens hiding (pattern (:<), pattern (:>))
import Data.Sequence (Seq, ViewL (..), ViewR (..))
import Data.Sequence qualified as Seq

viewL :: Iso (Seq a) (Seq b) (ViewL a) (ViewL b)
viewL = iso Seq.viewl rejoin
  where
    rejoin EmptyL = Seq.empty
    rejoin (first :< rest) = first <| rest

viewR :: Iso (Seq a) (Seq b) (ViewR a) (ViewR b)
viewR = iso Seq.viewr rejoin
  where
    rejoin EmptyR = Seq.empty
    rejoin (rest :> final) = rest |> final

-- | The elements from the first position up to, but not including, the second.
sliced :: Int -> Int -> IndexedTraversal' Int (Seq a) a
sliced start end visit items = rejoin <$> itraverse (\i -> indexed visit (i + start)) middle
  where
    (before, rest) = Seq.splitAt start items
    (middle, after) = Seq.splitAt (end - start) rest
    rejoin changed = before <> changed <> after

slicedTo :: Int -> IndexedTraversal' Int (Seq a) a
slicedTo end = sliced 0 end

slicedFrom :: Int -> IndexedTraversal' Int (Seq a) a
slicedFrom start visit items = sliced start (length items) visit items

seqOf :: Getting (Seq a) s a -> s -> Seq a
seqOf optic = foldMapOf optic Seq.singleton
