-- | Traversals that find their targets by type, in anything with a 'Data' instance.
module Data.Data.Lens (template, tinplate, uniplate, biplate, gtraverse) where

import Control.Lens.Type
import Thunkbook.Public.Data.Data

gtraverse :: (Applicative f, Data a) => (forall d. Data d => d -> f d) -> a -> f a
gtraverse visit = gfoldl (\built field -> built <*> visit field) pure

-- | The outermost values of the wanted type, which may be the whole itself.
biplate :: forall s a. (Data s, Typeable a) => Traversal' s a
biplate visit whole = case eqT @s @a of
  Just Refl -> visit whole
  Nothing -> template visit whole

-- | The outermost values of the wanted type that lie inside the whole.
template :: (Data s, Typeable a) => Traversal' s a
template visit = gtraverse (biplate visit)

tinplate :: (Data s, Typeable a) => Traversal' s a
tinplate = template

uniplate :: Data a => Traversal' a a
uniplate = template
