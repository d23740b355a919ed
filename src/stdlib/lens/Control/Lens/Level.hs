{-# LANGUAGE FunctionalDependencies #-}

-- | Visiting the targets of a traversal breadth first.
module Control.Lens.Level (Level, levels, ilevels) where

import Control.Lens.Indexed
import Control.Lens.Traversal (Traversing)
import Control.Lens.Type
import Data.Foldable (toList)
import Data.Functor.Const
import Data.IntMap qualified as IntMap
import Data.List (mapAccumL)
import Thunkbook.Lens.Bazaar

-- | The targets at one depth. A pair counts the steps on the way to it at which nothing branched.
data Level i a = Two !Word !(Level i a) !(Level i a) | One i a | Zero
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

instance FunctorWithIndex i (Level i)

instance FoldableWithIndex i (Level i)

instance TraversableWithIndex i (Level i) where
  itraverse visit (Two steps left right) =
    liftA2 (Two steps) (itraverse visit left) (itraverse visit right)
  itraverse visit (One i a) = One i <$> visit i a
  itraverse _ Zero = pure Zero

-- | How a traversal joins its targets. It is a monoid only if the shape is ignored.
data Shape i a = Bare | Target i a | Fork (Shape i a) (Shape i a)

instance Semigroup (Shape i a) where
  (<>) = Fork

instance Monoid (Shape i a) where
  mempty = Bare

byDepth :: Shape i a -> [Level i a]
byDepth Bare = [Zero]
byDepth (Target i a) = [One i a]
byDepth (Fork left right) = Zero : merged (byDepth left) (byDepth right)
  where
    merged [] rights = map (paired Zero) rights
    merged lefts [] = map (`paired` Zero) lefts
    merged (l : lefts) (r : rights) = paired l r : merged lefts rights

paired :: Level i a -> Level i a -> Level i a
paired Zero (Two steps left right) = Two (steps + 1) left right
paired (Two steps left right) Zero = Two (steps + 1) left right
paired Zero level = level
paired level Zero = level
paired left right = Two 0 left right

-- | The new values in the traversal's own order. Each target takes the next one of its depth.
inOrder :: Shape i a -> [Level j b] -> [b]
inOrder shape changed = concat (snd (mapAccumL next waiting (depths 0 shape [])))
  where
    waiting = IntMap.fromDistinctAscList (zip [0 ..] (map toList changed))
    next values depth = (IntMap.adjust (drop 1) depth values, take 1 (values IntMap.! depth))
    depths _ Bare later = later
    depths depth (Target _ _) later = depth : later
    depths depth (Fork left right) later = depths (depth + 1) left (depths (depth + 1) right later)

throughLevels ::
  (Conjoined q, Applicative f) =>
  q a (Const (Shape i a) b) -> Traversing q f s t a b ->
  IndexedLensLike Int f s t (Level i a) (Level j b)
throughLevels mark optic visit whole =
  refill missing bazaar . inOrder shape <$> indexing traverse visit (byDepth shape)
  where
    BazaarT bazaar = optic sellT whole
    shape = getConst (runBazaar bazaar mark)
    missing _ = errorWithoutStackTrace "levels: a level has lost some of its elements"

levels ::
  Applicative f => Traversing (->) f s t a b -> IndexedLensLike Int f s t (Level () a) (Level () b)
levels = throughLevels (Const . Target ())

ilevels ::
  Applicative f =>
  Traversing (Indexed i) f s t a b -> IndexedLensLike Int f s t (Level i a) (Level j b)
ilevels = throughLevels (Indexed (\i a -> Const (Target i a)))
