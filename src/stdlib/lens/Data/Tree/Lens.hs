-- | Lenses for the two parts of a tree.
module Data.Tree.Lens (root, branches) where

import Control.Lens
import Data.Tree

root :: Lens' (Tree a) a
root = lens rootLabel (\tree label -> tree {rootLabel = label})

branches :: Lens' (Tree a) [Tree a]
branches = lens subForest (\tree subtrees -> tree {subForest = subtrees})
