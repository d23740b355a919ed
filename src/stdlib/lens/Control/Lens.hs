-- | Lenses, prisms, isomorphisms, traversals and folds.
module Control.Lens
  ( module Control.Lens.At, module Control.Lens.Cons, module Control.Lens.Each
  , module Control.Lens.Empty, module Control.Lens.Fold, module Control.Lens.Getter
  , module Control.Lens.Indexed, module Control.Lens.Iso, module Control.Lens.Lens
  , module Control.Lens.Level, module Control.Lens.Plated, module Control.Lens.Prism
  , module Control.Lens.Review, module Control.Lens.Setter, module Control.Lens.Traversal
  , module Control.Lens.Tuple, module Control.Lens.Type, module Control.Lens.Zoom
  , module Control.Lens.Reified, module Control.Lens.Wrapped
  ) where

import Control.Lens.At
import Control.Lens.Cons
import Control.Lens.Each
import Control.Lens.Empty
import Control.Lens.Fold
import Control.Lens.Getter
import Control.Lens.Indexed
import Control.Lens.Iso
import Control.Lens.Lens
import Control.Lens.Level
import Control.Lens.Plated
import Control.Lens.Prism
import Control.Lens.Reified
import Control.Lens.Review
import Control.Lens.Setter
import Control.Lens.Traversal
import Control.Lens.Tuple
import Control.Lens.Type
import Control.Lens.Wrapped
import Control.Lens.Zoom
