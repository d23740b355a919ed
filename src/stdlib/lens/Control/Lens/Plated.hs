{-# LANGUAGE DefaultSignatures #-}

-- | Working on a recursive type through a traversal of its immediate children.
module Control.Lens.Plated
  ( Plated (..), children, parts, (...), deep, cosmos, cosmosOf, cosmosOn, universe, universeOf
  , universeOn, transform, transformOf, transformOn, transformM, transformMOf, rewrite
  , rewriteOf, rewriteOn, rewriteM, rewriteMOf, para, paraOf, cosmosOnOf, universeOnOf
  , transformOnOf, transformMOn, rewriteOnOf, rewriteMOn, composOpFold
  , transformMOnOf, rewriteMOnOf, contexts, contextsOf, contextsOn, contextsOnOf, holes, holesOn
  , holesOnOf
  ) where

import Control.Applicative (WrappedMonad)
import Control.Lens.Fold
import Control.Lens.Getter
import Control.Lens.Setter
import Control.Lens.Traversal
import Control.Lens.Type
import Control.Monad ((>=>))
import Data.Data (Data)
import Data.Data.Lens (uniplate)
import Data.Monoid (Endo)
import Data.Tree
import Thunkbook.Lens.Bazaar (Context (..), Pretext (..))
import Thunkbook.Lens.Indexed

infixr 9 ...

class Plated a where
  plate :: Traversal' a a
  default plate :: Data a => Traversal' a a
  plate = uniplate

instance Plated [a] where
  plate visit (first : rest) = (first :) <$> visit rest
  plate _ [] = pure []

instance Plated (Tree a) where
  plate visit (Node label subtrees) = Node label <$> traverse visit subtrees

children :: Plated a => a -> [a]
children = toListOf plate

parts :: Plated a => Lens' a [a]
parts = partsOf plate

(...) :: (Applicative f, Plated c) => LensLike f s t c c -> Over p f c c a b -> Over p f s t a b
outer ... inner = outer . plate . inner

deep :: (Conjoined p, Applicative f, Plated s) => Traversing p f s s a b -> Over p f s s a b
deep = deepOf plate

cosmos :: Plated a => Fold a a
cosmos = cosmosOf plate

cosmosOf :: (Applicative f, Contravariant f) => LensLike' f a a -> LensLike' f a a
cosmosOf within visit whole = visit whole *> within (cosmosOf within visit) whole

cosmosOn :: (Applicative f, Contravariant f, Plated a) => LensLike' f s a -> LensLike' f s a
cosmosOn optic = optic . cosmos

universe :: Plated a => a -> [a]
universe = universeOf plate

universeOf :: Getting (Endo [a]) a a -> a -> [a]
universeOf within = toListOf (cosmosOf within)

universeOn :: Plated a => Getting (Endo [a]) s a -> s -> [a]
universeOn optic = toListOf (optic . cosmos)

transform :: Plated a => (a -> a) -> a -> a
transform = transformOf plate

transformOf :: ASetter a b a b -> (b -> b) -> a -> b
transformOf within change = change . over within (transformOf within change)

transformOn :: Plated a => ASetter s t a a -> (a -> a) -> s -> t
transformOn optic change = over optic (transform change)

transformM :: (Monad m, Plated a) => (a -> m a) -> a -> m a
transformM = transformMOf plate

transformMOf :: Monad m => LensLike (WrappedMonad m) a b a b -> (b -> m b) -> a -> m b
transformMOf within change = mapMOf within (transformMOf within change) >=> change

rewrite :: Plated a => (a -> Maybe a) -> a -> a
rewrite = rewriteOf plate

rewriteOf :: ASetter a b a b -> (b -> Maybe a) -> a -> b
rewriteOf within rule = transformOf within (\done -> maybe done (rewriteOf within rule) (rule done))

rewriteOn :: Plated a => ASetter s t a a -> (a -> Maybe a) -> s -> t
rewriteOn optic rule = over optic (rewrite rule)

rewriteM :: (Monad m, Plated a) => (a -> m (Maybe a)) -> a -> m a
rewriteM = rewriteMOf plate

rewriteMOf :: Monad m => LensLike (WrappedMonad m) a b a b -> (b -> m (Maybe a)) -> a -> m b
rewriteMOf within rule =
  transformMOf within (\done -> rule done >>= maybe (return done) (rewriteMOf within rule))

para :: Plated a => (a -> [r] -> r) -> a -> r
para = paraOf plate

paraOf :: Getting (Endo [a]) a a -> (a -> [r] -> r) -> a -> r
paraOf within combine whole = combine whole (map (paraOf within combine) (toListOf within whole))

cosmosOnOf ::
  (Applicative f, Contravariant f) => LensLike' f s a -> LensLike' f a a -> LensLike' f s a
cosmosOnOf optic within = optic . cosmosOf within

universeOnOf :: Getting (Endo [a]) s a -> Getting (Endo [a]) a a -> s -> [a]
universeOnOf optic within = toListOf (optic . cosmosOf within)

transformOnOf :: ASetter s t a b -> ASetter a b a b -> (b -> b) -> s -> t
transformOnOf optic within change = over optic (transformOf within change)

transformMOn :: (Monad m, Plated a) => LensLike (WrappedMonad m) s t a a -> (a -> m a) -> s -> m t
transformMOn optic change = mapMOf optic (transformM change)

rewriteOnOf :: ASetter s t a b -> ASetter a b a b -> (b -> Maybe a) -> s -> t
rewriteOnOf optic within rule = over optic (rewriteOf within rule)

rewriteMOn ::
  (Monad m, Plated a) => LensLike (WrappedMonad m) s t a a -> (a -> m (Maybe a)) -> s -> m t
rewriteMOn optic rule = mapMOf optic (rewriteM rule)

composOpFold :: Plated a => b -> (b -> b -> b) -> (a -> b) -> a -> b
composOpFold end combine summarise = foldrOf plate (combine . summarise) end

transformMOnOf ::
  Monad m =>
  LensLike (WrappedMonad m) s t a b -> LensLike (WrappedMonad m) a b a b -> (b -> m b) -> s -> m t
transformMOnOf optic within change = mapMOf optic (transformMOf within change)

rewriteMOnOf ::
  Monad m =>
  LensLike (WrappedMonad m) s t a b -> LensLike (WrappedMonad m) a b a b ->
  (b -> m (Maybe a)) -> s -> m t
rewriteMOnOf optic within rule = mapMOf optic (rewriteMOf within rule)

contexts :: Plated a => a -> [Context a a a]
contexts = contextsOf plate

contextsOf :: ATraversal' a a -> a -> [Context a a a]
contextsOf within whole = Context id whole : contextsOnOf within within whole

contextsOn :: Plated a => ATraversal s t a a -> s -> [Context a a t]
contextsOn optic = contextsOnOf optic plate

contextsOnOf :: ATraversal s t a a -> ATraversal' a a -> s -> [Context a a t]
contextsOnOf optic within whole = do
  hole <- holesOf optic whole
  let Context rebuild part = runPretext hole (Context id)
  map (fmap rebuild) (contextsOf within part)

holes :: Plated a => a -> [Pretext (->) a a a]
holes = holesOf plate

holesOn :: Conjoined p => Over p (Bazaar p a a) s t a a -> s -> [Pretext p a a t]
holesOn = holesOf

holesOnOf ::
  Conjoined p =>
  LensLike (Bazaar p r r) s t a b -> Over p (Bazaar p r r) a b r r -> s -> [Pretext p r r t]
holesOnOf optic within = holesOf (optic . within)
