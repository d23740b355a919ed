-- | Trees whose nodes have any number of children.
module Data.Tree
  ( Tree (..), Forest, drawTree, drawForest, flatten, levels, foldTree, unfoldTree, unfoldForest
  , unfoldTreeM, unfoldForestM, unfoldTreeM_BF, unfoldForestM_BF
  ) where

import Control.DeepSeq (NFData (..))
import Control.Monad (ap)
import Control.Monad.Fix
import Control.Monad.Zip
import Data.Foldable (toList)
import Data.Functor.Classes
import GHC.Generics (Generic, Generic1)

data Tree a = Node {rootLabel :: a, subForest :: [Tree a]}
  deriving (Eq, Ord, Read, Show, Functor, Traversable, Generic, Generic1)

type Forest a = [Tree a]

instance NFData a => NFData (Tree a) where
  rnf tree = rnf (flatten tree)

instance Foldable Tree where
  foldMap summarise (Node label children) = summarise label <> foldMap (foldMap summarise) children
  foldr step end tree = foldr step end (flatten tree)
  toList = flatten
  null _ = False

instance Applicative Tree where
  pure label = Node label []
  (<*>) = ap

instance Monad Tree where
  Node label children >>= grow = case grow label of
    Node newLabel grown -> Node newLabel (grown ++ map (>>= grow) children)

instance MonadFix Tree where
  mfix f = case fix (f . rootLabel) of
    Node label children -> Node label [mfix ((!! position) . subForest . f) | (position, _) <- zip [0 ..] children]

instance MonadZip Tree where
  mzipWith combine (Node a as) (Node b bs) = Node (combine a b) (zipWith (mzipWith combine) as bs)

instance Eq1 Tree where
  liftEq same (Node a as) (Node b bs) = same a b && liftEq (liftEq same) as bs

instance Show1 Tree where
  liftShowsPrec one many precedence (Node label children) =
    showParen (precedence > 10) $
      showString "Node {rootLabel = " . one 0 label
        . showString ", subForest = " . liftShowList one many children . showChar '}'

instance Ord1 Tree where
  liftCompare order (Node a as) (Node b bs) = order a b <> liftCompare (liftCompare order) as bs

drawTree :: Tree String -> String
drawTree tree = unlines (draw tree)
  where
    draw (Node label children) = lines label ++ branches children
    branches [] = []
    branches [final] = "|" : indent "`- " "   " (draw final)
    branches (child : later) = "|" : indent "+- " "|  " (draw child) ++ branches later
    indent first others = zipWith (++) (first : repeat others)

drawForest :: [Tree String] -> String
drawForest forest = unlines (map drawTree forest)

-- | The labels in pre-order.
flatten :: Tree a -> [a]
flatten tree = go tree []
  where
    go (Node label children) rest = label : foldr go rest children

levels :: Tree a -> [[a]]
levels tree = go [tree]
  where
    go [] = []
    go level = map rootLabel level : go (concatMap subForest level)

foldTree :: (a -> [b] -> b) -> Tree a -> b
foldTree combine (Node label children) = combine label (map (foldTree combine) children)

unfoldTree :: (b -> (a, [b])) -> b -> Tree a
unfoldTree grow seed = Node label (unfoldForest grow seeds)
  where
    (label, seeds) = grow seed

unfoldForest :: (b -> (a, [b])) -> [b] -> [Tree a]
unfoldForest grow = map (unfoldTree grow)

unfoldTreeM :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM grow seed = grow seed >>= \(label, seeds) -> Node label <$> unfoldForestM grow seeds

unfoldForestM :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM grow = mapM (unfoldTreeM grow)

unfoldTreeM_BF :: Monad m => (b -> m (a, [b])) -> b -> m (Tree a)
unfoldTreeM_BF grow seed =
  grow seed >>= \(label, seeds) -> Node label <$> unfoldForestM_BF grow seeds

-- | Grows one whole level, then all below it, and deals those subtrees out to their parents.
unfoldForestM_BF :: Monad m => (b -> m (a, [b])) -> [b] -> m [Tree a]
unfoldForestM_BF _ [] = return []
unfoldForestM_BF grow seeds = do
  level <- mapM grow seeds
  deal level <$> unfoldForestM_BF grow (concatMap snd level)
  where
    deal [] _ = []
    deal ((label, own) : later) subtrees = case splitAt (length own) subtrees of
      (children, others) -> Node label children : deal later others
