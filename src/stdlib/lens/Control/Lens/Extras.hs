-- | Names too likely to clash for "Control.Lens" to export them.
module Control.Lens.Extras (is) where

import Control.Lens.Prism

is :: APrism s t a b -> s -> Bool
is optic = not . isn't optic
