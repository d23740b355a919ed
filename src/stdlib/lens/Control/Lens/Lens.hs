-- | Optics with exactly one target, and updates that also give the old or the new value.
module Control.Lens.Lens
  ( Lens, Lens', IndexedLens, IndexedLens', Context (..), (&), (<&>), ALens, ALens', lens, ilens
  , cloneLens, (^#), storing, (#~), (#%~), (#=), (#%=), withLens, choosing, chosen, united, (&~)
  , (??), (%%~), (%%@~), (%%=), (<%~), (<<%~), (<<.~), (<<?~), (<%=), (<<%=), (<<.=), (<<?=)
  , (<+~), (<-~), (<*~), (<//~), (<^~), (<^^~), (<**~), (<||~), (<&&~), (<<>~), (<+=), (<-=)
  , (<*=), (<//=), (<^=), (<^^=), (<**=), (<||=), (<&&=), (<<>=), (<<+~), (<<-~), (<<*~)
  , (<<//~), (<<^~), (<<^^~), (<<**~), (<<||~), (<<&&~), (<<<>~), (<<+=), (<<-=), (<<*=)
  , (<<//=), (<<^=), (<<^^=), (<<**=), (<<||=), (<<&&=), (<<<>=), (<%@~), (<<%@~), (%%@=)
  , (<%@=), (<<%@=), (#%%~), (<<~), alongside
  , (#%%=), (<#%=), (<#%~), (<#=), (<#~)
  , AnIndexedLens, AnIndexedLens', Context', cloneIndexedLens, iplens, devoid
  ) where

import Control.Lens.Type
import Control.Monad.State.Class
import Control.Monad.Trans.State.Lazy (State, execState)
import Data.Function ((&))
import Data.Functor ((<&>))
import Data.Functor.Const
import Data.Functor.Identity
import Data.Profunctor
import Data.Void (Void, absurd)
import Thunkbook.Lens.Bazaar
import Thunkbook.Lens.Indexed

infixr 4 <%@~, <<%@~, #%%~, <#%~, <#~
infix 4 %%@=, <%@=, <<%@=, #%%=, <#%=, <#=
infixr 2 <<~
infixl 8 ^#
infixr 4 %%~, %%@~, <%~, <<%~, <<.~, <<?~, #~, #%~, <+~, <-~, <*~, <//~, <^~, <^^~, <**~, <||~
infixr 4 <&&~, <<>~, <<+~, <<-~, <<*~, <<//~, <<^~, <<^^~, <<**~, <<||~, <<&&~, <<<>~
infix 4 %%=, <%=, <<%=, <<.=, <<?=, #=, #%=, <+=, <-=, <*=, <//=, <^=, <^^=, <**=, <||=, <&&=
infix 4 <<>=, <<+=, <<-=, <<*=, <<//=, <<^=, <<^^=, <<**=, <<||=, <<&&=, <<<>=
infixl 1 &~, ??

type ALens s t a b = LensLike (Pretext (->) a b) s t a b

type ALens' s a = ALens s s a a

type AnIndexedLens i s t a b = Optical (Indexed i) (->) (Pretext (Indexed i) a b) s t a b

type AnIndexedLens' i s a = AnIndexedLens i s s a a

type Context' a = Context a a

lens :: (s -> a) -> (s -> b -> t) -> Lens s t a b
lens look replace visit whole = replace whole <$> visit (look whole)

ilens :: (s -> (i, a)) -> (s -> b -> t) -> IndexedLens i s t a b
ilens look replace visit whole = replace whole <$> uncurry (indexed visit) (look whole)

cloneLens :: ALens s t a b -> Lens s t a b
cloneLens optic visit whole = runPretext (optic (\a -> Pretext ($ a)) whole) visit

cloneIndexedLens :: AnIndexedLens i s t a b -> IndexedLens i s t a b
cloneIndexedLens optic visit whole = runPretext (optic waiting whole) (Indexed (indexed visit))
  where
    waiting = Indexed (\i a -> Pretext (\later -> runIndexed later i a))

iplens :: (s -> a) -> (s -> b -> t) -> IndexPreservingLens s t a b
iplens look replace visit = onFocus (\whole -> lens look replace (visitInside whole visit) (focused whole))

devoid :: Over p f Void Void a b
devoid _ = absurd

(^#) :: s -> ALens s t a b -> a
whole ^# optic = getConst (cloneLens optic Const whole)

storing :: ALens s t a b -> b -> s -> t
storing optic new = optic #%~ const new

(#~) :: ALens s t a b -> b -> s -> t
(#~) = storing

(#%~) :: ALens s t a b -> (a -> b) -> s -> t
optic #%~ change = runIdentity . cloneLens optic (Identity . change)

(#=) :: MonadState s m => ALens s s a b -> b -> m ()
optic #= new = modify (optic #~ new)

(#%=) :: MonadState s m => ALens s s a b -> (a -> b) -> m ()
optic #%= change = modify (optic #%~ change)

withLens :: ALens s t a b -> ((s -> a) -> (s -> b -> t) -> r) -> r
withLens optic use = use (^# optic) (flip (storing optic))

choosing ::
  Functor f =>
  LensLike f s t a b -> LensLike f s' t' a b -> LensLike f (Either s s') (Either t t') a b
choosing ifLeft ifRight visit = either (fmap Left . ifLeft visit) (fmap Right . ifRight visit)

chosen :: IndexPreservingLens (Either a a) (Either b b) a b
chosen visit = onFocus (\whole -> choosing id id (visitInside whole visit) (focused whole))

united :: Lens' a ()
united = lens (const ()) const

(&~) :: s -> State s a -> s
whole &~ action = execState action whole

(??) :: Functor f => f (a -> b) -> a -> f b
functions ?? argument = fmap ($ argument) functions

(%%~) :: LensLike f s t a b -> (a -> f b) -> s -> f t
(%%~) = id

(%%@~) :: Over (Indexed i) f s t a b -> (i -> a -> f b) -> s -> f t
optic %%@~ visit = optic (Indexed visit)

(%%=) :: MonadState s m => Over p ((,) r) s s a b -> p a (r, b) -> m r
optic %%= visit = state (optic visit)

(<%~) :: LensLike ((,) b) s t a b -> (a -> b) -> s -> (b, t)
optic <%~ change = optic (\old -> let new = change old in (new, new))

(<<%~) :: LensLike ((,) a) s t a b -> (a -> b) -> s -> (a, t)
optic <<%~ change = optic (\old -> (old, change old))

(<<.~) :: LensLike ((,) a) s t a b -> b -> s -> (a, t)
optic <<.~ new = optic <<%~ const new

(<<?~) :: LensLike ((,) a) s t a (Maybe b) -> b -> s -> (a, t)
optic <<?~ new = optic <<.~ Just new

(<%=) :: MonadState s m => LensLike ((,) b) s s a b -> (a -> b) -> m b
optic <%= change = state (optic <%~ change)

(<<%=) :: (Strong p, MonadState s m) => Over p ((,) a) s s a b -> p a b -> m a
optic <<%= change = optic %%= lmap (\old -> (old, old)) (second' change)

(<<.=) :: MonadState s m => LensLike ((,) a) s s a b -> b -> m a
optic <<.= new = state (optic <<.~ new)

(<<?=) :: MonadState s m => LensLike ((,) a) s s a (Maybe b) -> b -> m a
optic <<?= new = state (optic <<?~ new)

(<+~) :: Num a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <+~ operand = optic <%~ (+ operand)

(<-~) :: Num a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <-~ operand = optic <%~ (subtract operand)

(<*~) :: Num a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <*~ operand = optic <%~ (* operand)

(<//~) :: Fractional a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <//~ operand = optic <%~ (/ operand)

(<^~) :: (Num a, Integral e) => LensLike ((,) a) s t a a -> e -> s -> (a, t)
optic <^~ operand = optic <%~ (^ operand)

(<^^~) :: (Fractional a, Integral e) => LensLike ((,) a) s t a a -> e -> s -> (a, t)
optic <^^~ operand = optic <%~ (^^ operand)

(<**~) :: Floating a => LensLike ((,) a) s t a a -> a -> s -> (a, t)
optic <**~ operand = optic <%~ (** operand)

(<||~) :: LensLike ((,) Bool) s t Bool Bool -> Bool -> s -> (Bool, t)
optic <||~ operand = optic <%~ (|| operand)

(<&&~) :: LensLike ((,) Bool) s t Bool Bool -> Bool -> s -> (Bool, t)
optic <&&~ operand = optic <%~ (&& operand)

(<<>~) :: Semigroup m => LensLike ((,) m) s t m m -> m -> s -> (m, t)
optic <<>~ operand = optic <%~ (<> operand)

(<+=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <+= operand = optic <%= (+ operand)

(<-=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <-= operand = optic <%= (subtract operand)

(<*=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <*= operand = optic <%= (* operand)

(<//=) :: (MonadState s m, Fractional a) => LensLike' ((,) a) s a -> a -> m a
optic <//= operand = optic <%= (/ operand)

(<^=) :: (MonadState s m, Num a, Integral e) => LensLike' ((,) a) s a -> e -> m a
optic <^= operand = optic <%= (^ operand)

(<^^=) :: (MonadState s m, Fractional a, Integral e) => LensLike' ((,) a) s a -> e -> m a
optic <^^= operand = optic <%= (^^ operand)

(<**=) :: (MonadState s m, Floating a) => LensLike' ((,) a) s a -> a -> m a
optic <**= operand = optic <%= (** operand)

(<||=) :: MonadState s m => LensLike' ((,) Bool) s Bool -> Bool -> m Bool
optic <||= operand = optic <%= (|| operand)

(<&&=) :: MonadState s m => LensLike' ((,) Bool) s Bool -> Bool -> m Bool
optic <&&= operand = optic <%= (&& operand)

(<<>=) :: (MonadState s m, Semigroup r) => LensLike' ((,) r) s r -> r -> m r
optic <<>= operand = optic <%= (<> operand)

(<<+~) :: Num a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<+~ operand = optic <<%~ (+ operand)

(<<-~) :: Num a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<-~ operand = optic <<%~ (subtract operand)

(<<*~) :: Num a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<*~ operand = optic <<%~ (* operand)

(<<//~) :: Fractional a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<//~ operand = optic <<%~ (/ operand)

(<<^~) :: (Num a, Integral e) => LensLike' ((,) a) s a -> e -> s -> (a, s)
optic <<^~ operand = optic <<%~ (^ operand)

(<<^^~) :: (Fractional a, Integral e) => LensLike' ((,) a) s a -> e -> s -> (a, s)
optic <<^^~ operand = optic <<%~ (^^ operand)

(<<**~) :: Floating a => LensLike' ((,) a) s a -> a -> s -> (a, s)
optic <<**~ operand = optic <<%~ (** operand)

(<<||~) :: LensLike' ((,) Bool) s Bool -> Bool -> s -> (Bool, s)
optic <<||~ operand = optic <<%~ (|| operand)

(<<&&~) :: LensLike' ((,) Bool) s Bool -> Bool -> s -> (Bool, s)
optic <<&&~ operand = optic <<%~ (&& operand)

(<<<>~) :: Semigroup r => LensLike' ((,) r) s r -> r -> s -> (r, s)
optic <<<>~ operand = optic <<%~ (<> operand)

(<<+=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <<+= operand = optic <<%= (+ operand)

(<<-=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <<-= operand = optic <<%= (subtract operand)

(<<*=) :: (MonadState s m, Num a) => LensLike' ((,) a) s a -> a -> m a
optic <<*= operand = optic <<%= (* operand)

(<<//=) :: (MonadState s m, Fractional a) => LensLike' ((,) a) s a -> a -> m a
optic <<//= operand = optic <<%= (/ operand)

(<<^=) :: (MonadState s m, Num a, Integral e) => LensLike' ((,) a) s a -> e -> m a
optic <<^= operand = optic <<%= (^ operand)

(<<^^=) :: (MonadState s m, Fractional a, Integral e) => LensLike' ((,) a) s a -> e -> m a
optic <<^^= operand = optic <<%= (^^ operand)

(<<**=) :: (MonadState s m, Floating a) => LensLike' ((,) a) s a -> a -> m a
optic <<**= operand = optic <<%= (** operand)

(<<||=) :: MonadState s m => LensLike' ((,) Bool) s Bool -> Bool -> m Bool
optic <<||= operand = optic <<%= (|| operand)

(<<&&=) :: MonadState s m => LensLike' ((,) Bool) s Bool -> Bool -> m Bool
optic <<&&= operand = optic <<%= (&& operand)

(<<<>=) :: (MonadState s m, Semigroup r) => LensLike' ((,) r) s r -> r -> m r
optic <<<>= operand = optic <<%= (<> operand)

(<%@~) :: Over (Indexed i) ((,) b) s t a b -> (i -> a -> b) -> s -> (b, t)
optic <%@~ change = optic %%@~ \i old -> let new = change i old in (new, new)

(<<%@~) :: Over (Indexed i) ((,) a) s t a b -> (i -> a -> b) -> s -> (a, t)
optic <<%@~ change = optic %%@~ \i old -> (old, change i old)

(%%@=) :: MonadState s m => Over (Indexed i) ((,) r) s s a b -> (i -> a -> (r, b)) -> m r
optic %%@= visit = state (optic %%@~ visit)

(<%@=) :: MonadState s m => Over (Indexed i) ((,) b) s s a b -> (i -> a -> b) -> m b
optic <%@= change = state (optic <%@~ change)

(<<%@=) :: MonadState s m => Over (Indexed i) ((,) a) s s a b -> (i -> a -> b) -> m a
optic <<%@= change = state (optic <<%@~ change)

(#%%~) :: Functor f => ALens s t a b -> (a -> f b) -> s -> f t
optic #%%~ visit = cloneLens optic visit

(#%%=) :: MonadState s m => ALens s s a b -> (a -> (r, b)) -> m r
optic #%%= visit = state (optic #%%~ visit)

(<#%~) :: ALens s t a b -> (a -> b) -> s -> (b, t)
optic <#%~ change = cloneLens optic <%~ change

(<#~) :: ALens s t a b -> b -> s -> (b, t)
optic <#~ new = optic <#%~ const new

(<#%=) :: MonadState s m => ALens s s a b -> (a -> b) -> m b
optic <#%= change = state (optic <#%~ change)

(<#=) :: MonadState s m => ALens s s a b -> b -> m b
optic <#= new = state (optic <#~ new)

(<<~) :: MonadState s m => ALens s s a b -> m b -> m b
optic <<~ action = action >>= \new -> new <$ (optic #= new)

-- | A pair inside a functor, seen as a functor of one of its halves.
newtype AlongsideLeft f b a = AlongsideLeft (f (a, b))

newtype AlongsideRight f a b = AlongsideRight (f (a, b))

instance Functor f => Functor (AlongsideLeft f b) where
  fmap change (AlongsideLeft pairs) = AlongsideLeft (fmap (first' change) pairs)

instance Functor f => Functor (AlongsideRight f a) where
  fmap change (AlongsideRight pairs) = AlongsideRight (fmap (fmap change) pairs)

alongside ::
  LensLike (AlongsideLeft f b') s t a b -> LensLike (AlongsideRight f t) s' t' a' b' ->
  LensLike f (s, s') (t, t') (a, a') (b, b')
alongside left right visit (first, second) = case right inLeft second of
  AlongsideRight pairs -> pairs
  where
    inLeft b = case left (\a -> AlongsideLeft (visit (a, b))) first of
      AlongsideLeft pairs -> AlongsideRight pairs
