-- | Changes, or gathers from, every value of one type inside any other, by way of 'Data'.
module Text.Pandoc.Generic (bottomUp, bottomUpM, topDown, queryWith) where

import Data.Functor.Identity
import Thunkbook.Public.Data.Data

-- | Changes a value if it has the right type, and leaves any other alone.
ifItFits :: forall m a b. (Applicative m, Typeable a, Typeable b) => (a -> m a) -> b -> m b
ifItFits change = case eqT @a @b of
  Just Refl -> change
  Nothing -> pure

bottomUpM :: (Monad m, Data a, Data b) => (a -> m a) -> b -> m b
bottomUpM change whole = gmapM (bottomUpM change) whole >>= ifItFits change

bottomUp :: (Data a, Data b) => (a -> a) -> b -> b
bottomUp change = runIdentity . bottomUpM (Identity . change)

topDown :: (Data a, Data b) => (a -> a) -> b -> b
topDown change = gmapT (topDown change) . runIdentity . ifItFits (Identity . change)

queryWith :: (Data a, Monoid b, Data c) => (a -> b) -> c -> b
queryWith summarise whole = foldMap summarise (cast whole) <> mconcat (gmapQ (queryWith summarise) whole)
