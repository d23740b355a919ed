-- | Changing the targets of an optic, in a value or in a state.
module Control.Lens.Setter
  ( Setter, Setter', IndexedSetter, IndexedSetter', Settable, Identity (..), ASetter, ASetter'
  , AnIndexedSetter, AnIndexedSetter', sets, setting, isets, cloneSetter, mapped, lifted
  , contramapped, argument, over, set, set', (%~), (.~), (?~), (<.~), (<?~), (+~), (-~), (*~)
  , (//~), (^~), (^^~), (**~), (||~), (&&~), (<>~), modifying, assign, (%=), (.=), (?=), (<.=)
  , (<?=), (<~), (+=), (-=), (*=), (//=), (^=), (^^=), (**=), (||=), (&&=), (<>=), locally
  , scribe, censoring, iover, iset, imodifying, (%@~), (.@~), (%@=), (.@=)
  , Setting, Setting', assignA, cloneIndexedSetter, passing, ipassing, icensoring, ilocally
  ) where

import Control.Arrow (Arrow, arr, (&&&), (>>>))
import Control.Lens.Type
import Control.Monad.Reader.Class
import Control.Monad.State.Class
import Control.Monad.Writer.Class
import Data.Functor.Contravariant
import Data.Functor.Identity
import Data.Profunctor
import Thunkbook.Lens.Indexed
import Thunkbook.Lens.Profunctors

infixr 4 %~, .~, ?~, <.~, <?~, %@~, .@~, +~, -~, *~, //~, ^~, ^^~, **~, ||~, &&~, <>~
infix 4 %=, .=, ?=, <.=, <?=, %@=, .@=, +=, -=, *=, //=, ^=, ^^=, **=, ||=, &&=, <>=
infixr 2 <~

type ASetter s t a b = (a -> Identity b) -> s -> Identity t

type ASetter' s a = ASetter s s a a

type AnIndexedSetter i s t a b = Indexed i a (Identity b) -> s -> Identity t

type AnIndexedSetter' i s a = AnIndexedSetter i s s a a

sets :: (Profunctor p, Profunctor q, Settable f) => (p a b -> q s t) -> Optical p q f s t a b
sets mapping visit = rmap pure (mapping (rmap untainted visit))

setting :: ((a -> b) -> s -> t) -> IndexPreservingSetter s t a b
setting mapping visit = onFocus $ \whole ->
  pure (mapping (untainted . visitInside whole visit) (focused whole))

isets :: ((i -> a -> b) -> s -> t) -> IndexedSetter i s t a b
isets mapping visit = pure . mapping (\i a -> untainted (indexed visit i a))

cloneSetter :: ASetter s t a b -> Setter s t a b
cloneSetter optic = sets (over optic)

mapped :: Functor f => Setter (f a) (f b) a b
mapped = sets fmap

lifted :: Monad m => Setter (m a) (m b) a b
lifted = sets fmap

contramapped :: Contravariant f => Setter (f b) (f a) a b
contramapped = sets contramap

argument :: Profunctor p => Setter (p b r) (p a r) a b
argument = sets lmap

over :: ASetter s t a b -> (a -> b) -> s -> t
over optic change = runIdentity . optic (Identity . change)

set :: ASetter s t a b -> b -> s -> t
set optic new = over optic (const new)

set' :: ASetter' s a -> a -> s -> s
set' = set

(%~) :: ASetter s t a b -> (a -> b) -> s -> t
(%~) = over

(.~) :: ASetter s t a b -> b -> s -> t
(.~) = set

(?~) :: ASetter s t a (Maybe b) -> b -> s -> t
optic ?~ new = set optic (Just new)

(<.~) :: ASetter s t a b -> b -> s -> (b, t)
(<.~) optic new whole = (new, set optic new whole)

(<?~) :: ASetter s t a (Maybe b) -> b -> s -> (b, t)
(<?~) optic new whole = (new, set optic (Just new) whole)

(+~) :: Num a => ASetter s t a a -> a -> s -> t
optic +~ operand = over optic (+ operand)

(-~) :: Num a => ASetter s t a a -> a -> s -> t
optic -~ operand = over optic (subtract operand)

(*~) :: Num a => ASetter s t a a -> a -> s -> t
optic *~ operand = over optic (* operand)

(//~) :: Fractional a => ASetter s t a a -> a -> s -> t
optic //~ operand = over optic (/ operand)

(^~) :: (Num a, Integral e) => ASetter s t a a -> e -> s -> t
optic ^~ operand = over optic (^ operand)

(^^~) :: (Fractional a, Integral e) => ASetter s t a a -> e -> s -> t
optic ^^~ operand = over optic (^^ operand)

(**~) :: Floating a => ASetter s t a a -> a -> s -> t
optic **~ operand = over optic (** operand)

(||~) :: ASetter s t Bool Bool -> Bool -> s -> t
optic ||~ operand = over optic (|| operand)

(&&~) :: ASetter s t Bool Bool -> Bool -> s -> t
optic &&~ operand = over optic (&& operand)

(<>~) :: Semigroup a => ASetter s t a a -> a -> s -> t
optic <>~ operand = over optic (<> operand)

modifying :: MonadState s m => ASetter s s a b -> (a -> b) -> m ()
modifying optic change = modify (over optic change)

assign :: MonadState s m => ASetter s s a b -> b -> m ()
assign optic new = modify (set optic new)

(%=) :: MonadState s m => ASetter s s a b -> (a -> b) -> m ()
(%=) = modifying

(.=) :: MonadState s m => ASetter s s a b -> b -> m ()
(.=) = assign

(?=) :: MonadState s m => ASetter s s a (Maybe b) -> b -> m ()
optic ?= new = assign optic (Just new)

(<.=) :: MonadState s m => ASetter s s a b -> b -> m b
optic <.= new = new <$ assign optic new

(<?=) :: MonadState s m => ASetter s s a (Maybe b) -> b -> m b
optic <?= new = new <$ assign optic (Just new)

(<~) :: MonadState s m => ASetter s s a b -> m b -> m ()
optic <~ action = action >>= assign optic

(+=) :: (MonadState s m, Num a) => ASetter' s a -> a -> m ()
optic += operand = modify (optic +~ operand)

(-=) :: (MonadState s m, Num a) => ASetter' s a -> a -> m ()
optic -= operand = modify (optic -~ operand)

(*=) :: (MonadState s m, Num a) => ASetter' s a -> a -> m ()
optic *= operand = modify (optic *~ operand)

(//=) :: (MonadState s m, Fractional a) => ASetter' s a -> a -> m ()
optic //= operand = modify (optic //~ operand)

(^=) :: (MonadState s m, Num a, Integral e) => ASetter' s a -> e -> m ()
optic ^= operand = modify (optic ^~ operand)

(^^=) :: (MonadState s m, Fractional a, Integral e) => ASetter' s a -> e -> m ()
optic ^^= operand = modify (optic ^^~ operand)

(**=) :: (MonadState s m, Floating a) => ASetter' s a -> a -> m ()
optic **= operand = modify (optic **~ operand)

(||=) :: MonadState s m => ASetter' s Bool -> Bool -> m ()
optic ||= operand = modify (optic ||~ operand)

(&&=) :: MonadState s m => ASetter' s Bool -> Bool -> m ()
optic &&= operand = modify (optic &&~ operand)

(<>=) :: (MonadState s m, Semigroup a) => ASetter' s a -> a -> m ()
optic <>= operand = modify (optic <>~ operand)

locally :: MonadReader s m => ASetter s s a b -> (a -> b) -> m r -> m r
locally optic change = local (over optic change)

scribe :: (MonadWriter t m, Monoid s) => ASetter s t a b -> b -> m ()
scribe optic new = tell (set optic new mempty)

censoring :: MonadWriter w m => Setter w w u v -> (u -> v) -> m a -> m a
censoring optic change = censor (over optic change)

iover :: AnIndexedSetter i s t a b -> (i -> a -> b) -> s -> t
iover optic change = runIdentity . optic (Indexed (\i a -> Identity (change i a)))

iset :: AnIndexedSetter i s t a b -> (i -> b) -> s -> t
iset optic new = iover optic (\i _ -> new i)

imodifying :: MonadState s m => AnIndexedSetter i s s a b -> (i -> a -> b) -> m ()
imodifying optic change = modify (iover optic change)

(%@~) :: AnIndexedSetter i s t a b -> (i -> a -> b) -> s -> t
(%@~) = iover

(.@~) :: AnIndexedSetter i s t a b -> (i -> b) -> s -> t
(.@~) = iset

(%@=) :: MonadState s m => AnIndexedSetter i s s a b -> (i -> a -> b) -> m ()
(%@=) = imodifying

(.@=) :: MonadState s m => AnIndexedSetter i s s a b -> (i -> b) -> m ()
optic .@= new = modify (iset optic new)

type Setting p s t a b = p a (Identity b) -> s -> Identity t

type Setting' p s a = Setting p s s a a

assignA :: Arrow p => ASetter s t a b -> p s b -> p s t
assignA optic produce = produce &&& arr id >>> arr (uncurry (set optic))

cloneIndexedSetter :: AnIndexedSetter i s t a b -> IndexedSetter i s t a b
cloneIndexedSetter optic = isets (iover optic)

passing :: MonadWriter w m => Setter w w u v -> m (a, u -> v) -> m a
passing optic = pass . fmap (fmap (over optic))

ipassing :: MonadWriter w m => IndexedSetter i w w u v -> m (a, i -> u -> v) -> m a
ipassing optic = pass . fmap (fmap (iover optic))

icensoring :: MonadWriter w m => IndexedSetter i w w u v -> (i -> u -> v) -> m a -> m a
icensoring optic change = censor (iover optic change)

ilocally :: MonadReader s m => AnIndexedSetter i s s a b -> (i -> a -> b) -> m r -> m r
ilocally optic change = local (iover optic change)
