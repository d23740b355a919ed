{-# LANGUAGE UndecidableInstances #-}

-- | The conduit type, its primitives, and the ways to fuse and run conduits.
module Data.Conduit.Internal.Conduit where

import Control.Exception (Exception, catch)
import Control.Monad.Catch (MonadThrow (..))
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Unlift (MonadIO (..), MonadUnliftIO (..))
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (..))
import Control.Monad.Trans.Class (MonadTrans (..))
import Control.Monad.Trans.Resource (MonadResource (..), ResourceT, allocate, release, runResourceT)
import Control.Monad.Writer.Class (MonadWriter (..), censor)
import Data.Functor.Identity (Identity (..))
import Data.Void (Void, absurd)
import Thunkbook.Conduit.Pipe

infixr 0 $$
infixl 1 $=
infixr 2 .|, =$, =$=

-- | A pipe that is told what follows it, so that binding never walks over earlier steps.
newtype ConduitT i o m r = ConduitT
  {unConduitT :: forall b. (r -> Pipe i i o () m b) -> Pipe i i o () m b}

type ConduitM = ConduitT
type Source m o = ConduitT () o m ()
type Producer m o = forall i. ConduitT i o m ()
type Sink i = ConduitT i Void
type Consumer i m r = forall o. ConduitT i o m r
type Conduit i m o = ConduitT i o m ()

{-# DEPRECATED Source, Producer, Sink, Consumer, Conduit "Use ConduitT directly" #-}
{-# DEPRECATED ($=), (=$), (=$=) "Use .|" #-}
{-# DEPRECATED ($$) "Use runConduit and .|" #-}

data Flush a = Chunk a | Flush
  deriving (Show, Eq, Ord, Functor)

toSteps :: ConduitT i o m r -> Pipe i i o () m r
toSteps conduit = unConduitT conduit Done

fromSteps :: Monad m => Pipe i i o () m r -> ConduitT i o m r
fromSteps steps = ConduitT (steps >>=)

instance Functor (ConduitT i o m) where
  fmap f conduit = ConduitT (\after -> unConduitT conduit (after . f))

instance Applicative (ConduitT i o m) where
  pure result = ConduitT (\after -> after result)
  functions <*> arguments = functions >>= (<$> arguments)
  first *> second = first >>= const second

instance Monad (ConduitT i o m) where
  conduit >>= continue =
    ConduitT (\after -> unConduitT conduit (\result -> unConduitT (continue result) after))

instance Monad m => Semigroup (ConduitT i o m ()) where
  (<>) = (*>)

instance Monad m => Monoid (ConduitT i o m ()) where
  mempty = pure ()

instance MonadTrans (ConduitT i o) where
  lift action = ConduitT (\after -> PipeM (fmap after action))

instance MonadFail m => MonadFail (ConduitT i o m) where
  fail = lift . fail

instance MonadIO m => MonadIO (ConduitT i o m) where
  liftIO = lift . liftIO

instance MonadThrow m => MonadThrow (ConduitT i o m) where
  throwM = lift . throwM

instance MonadResource m => MonadResource (ConduitT i o m) where
  liftResourceT = lift . liftResourceT

instance MonadReader r m => MonadReader r (ConduitT i o m) where
  ask = lift ask
  local adjust = transPipe (local adjust)

instance MonadState s m => MonadState s (ConduitT i o m) where
  state = lift . state

instance MonadError e m => MonadError e (ConduitT i o m) where
  throwError = lift . throwError
  catchError = recoverWith catchError

instance MonadWriter w m => MonadWriter w (ConduitT i o m) where
  tell = lift . tell
  listen = threading (\heard effect -> fmap (heard <>) <$> listen effect) mempty
  pass conduit = do
    let silently heard effect = fmap (heard <>) <$> censor (const mempty) (listen effect)
    ((result, edit), written) <- threading silently mempty conduit
    result <$ tell (edit written)

-- | Runs each effect in another monad, carrying a state from one to the next.
threading
  :: Monad n
  => (forall x. s -> m x -> n (x, s)) -> s -> ConduitT i o m r -> ConduitT i o n (r, s)
threading run start conduit = ConduitT $ \after ->
  let walk now (HaveOutput rest value) = HaveOutput (walk now rest) value
      walk now (NeedInput more ended) = NeedInput (walk now . more) (walk now . ended)
      walk now (Done result) = after (result, now)
      walk now (PipeM effect) = PipeM (uncurry (flip walk) <$> run now effect)
      walk now (Leftover rest value) = Leftover (walk now rest) value
   in walk start (toSteps conduit)

-- | Guards every effect. After a failure the handler's conduit takes over for good.
recoverWith
  :: Monad m
  => (forall x. m x -> (e -> m x) -> m x)
  -> ConduitT i o m r -> (e -> ConduitT i o m r) -> ConduitT i o m r
recoverWith guard conduit handler = ConduitT $ \after ->
  let guarded effect = PipeM (guard effect (\thrown -> pure (unConduitT (handler thrown) after)))
   in foldPipe HaveOutput NeedInput after guarded Leftover (toSteps conduit)

await :: Monad m => ConduitT i o m (Maybe i)
await = receive (pure Nothing) (pure . Just)

-- | What to do at the end of the input, and what to do with a value.
receive :: ConduitT i o m r -> (i -> ConduitT i o m r) -> ConduitT i o m r
receive ended more = ConduitT $ \after ->
  NeedInput (\value -> unConduitT (more value) after) (\_ -> unConduitT ended after)

awaitForever :: Monad m => (i -> ConduitT i o m r) -> ConduitT i o m ()
awaitForever handle = receive (pure ()) (\value -> handle value *> awaitForever handle)

yield :: Monad m => o -> ConduitT i o m ()
yield value = ConduitT (\after -> HaveOutput (after ()) value)

yieldM :: Monad m => m o -> ConduitT i o m ()
yieldM action = lift action >>= yield

leftover :: i -> ConduitT i o m ()
leftover value = ConduitT (\after -> Leftover (after ()) value)

runConduit :: Monad m => ConduitT () Void m r -> m r
runConduit conduit = stepSource (toSteps conduit) >>= either pure (absurd . fst)

runConduitPure :: ConduitT () Void Identity r -> r
runConduitPure = runIdentity . runConduit

runConduitRes :: MonadUnliftIO m => ConduitT () Void (ResourceT m) r -> m r
runConduitRes = runResourceT . runConduit

-- | Fuses two pipes. When the second ends, `finish` gets what is left of the first, and the
-- second's result and leftovers.
fuseSteps
  :: Monad m
  => (Pipe a a b () m x -> [b] -> r -> Pipe a a c () m z)
  -> Pipe a a b () m x -> Pipe b b c () m r -> Pipe a a c () m z
fuseSteps finish = drive []
  where
    drive held upstream (HaveOutput rest value) = HaveOutput (drive held upstream rest) value
    drive (value : held) upstream (NeedInput more _) = drive held upstream (more value)
    drive [] upstream (NeedInput more ended) = demand more ended upstream
    drive held upstream (Done result) = finish upstream held result
    drive held upstream (PipeM effect) = PipeM (fmap (drive held upstream) effect)
    drive held upstream (Leftover rest value) = drive (value : held) upstream rest

    demand more _ (HaveOutput rest value) = drive [] rest (more value)
    demand more ended (NeedInput onInput onEnd) =
      NeedInput (demand more ended . onInput) (demand more ended . onEnd)
    demand _ ended finished@(Done _) = drive [] finished (ended ())
    demand more ended (PipeM effect) = PipeM (fmap (demand more ended) effect)
    demand more ended (Leftover rest value) = Leftover (demand more ended rest) value

fuseWith
  :: Monad m
  => (Pipe a a b () m x -> [b] -> r -> z) -> ConduitT a b m x -> ConduitT b c m r -> ConduitT a c m z
fuseWith combine upstream downstream = ConduitT $ \after ->
  fuseSteps (\rest held -> after . combine rest held) (toSteps upstream) (toSteps downstream)

(.|) :: Monad m => ConduitT a b m () -> ConduitT b c m r -> ConduitT a c m r
(.|) = fuseWith (\_ _ result -> result)

fuse :: Monad m => ConduitT a b m () -> ConduitT b c m r -> ConduitT a c m r
fuse = (.|)

connect :: Monad m => ConduitT () a m () -> ConduitT a Void m r -> m r
connect source sink = runConduit (source .| sink)

($$) :: Monad m => Source m a -> Sink a m b -> m b
($$) = connect

($=) :: Monad m => Conduit a m b -> ConduitT b c m r -> ConduitT a c m r
($=) = fuse

(=$) :: Monad m => Conduit a m b -> ConduitT b c m r -> ConduitT a c m r
(=$) = fuse

(=$=) :: Monad m => Conduit a m b -> ConduitT b c m r -> ConduitT a c m r
(=$=) = fuse

fuseBoth :: Monad m => ConduitT a b m r1 -> ConduitT b c m r2 -> ConduitT a c m (r1, r2)
fuseBoth upstream downstream = do
  (rest, second) <- fuseWith (\rest _ result -> (rest, result)) upstream downstream
  first <- mapOutputMaybe (const Nothing) (fromSteps rest)
  pure (first, second)

fuseBothMaybe :: Monad m => ConduitT a b m r1 -> ConduitT b c m r2 -> ConduitT a c m (Maybe r1, r2)
fuseBothMaybe upstream downstream = fuseWith pair (mapOutput Right upstream >>= announce) (listening downstream)
  where
    pair _ _ results = results
    announce result = yield (Left result)
    listening conduit = ConduitT $ \after ->
      let walk known (HaveOutput rest value) = HaveOutput (walk known rest) value
          walk known (NeedInput more ended) =
            NeedInput (either (\result -> walk (Just result) (ended ())) (walk known . more)) (walk known . ended)
          walk known (Done result) = after (known, result)
          walk known (PipeM effect) = PipeM (fmap (walk known) effect)
          walk known (Leftover rest value) = Leftover (walk known rest) (Right value)
       in walk Nothing (toSteps conduit)

fuseUpstream :: Monad m => ConduitT a b m r -> ConduitT b c m () -> ConduitT a c m r
fuseUpstream upstream = fmap fst . fuseBoth upstream

fuseReturnLeftovers :: Monad m => ConduitT a b m () -> ConduitT b c m r -> ConduitT a c m (r, [b])
fuseReturnLeftovers = fuseWith (\_ held result -> (result, held))

fuseLeftovers :: Monad m => ([b] -> [a]) -> ConduitT a b m () -> ConduitT b c m r -> ConduitT a c m r
fuseLeftovers convert upstream downstream = do
  (result, held) <- fuseReturnLeftovers upstream downstream
  result <$ mapM_ leftover (reverse (convert held))

bracketP :: MonadResource m => IO a -> (a -> IO ()) -> (a -> ConduitT i o m r) -> ConduitT i o m r
bracketP acquire free use = do
  (key, resource) <- allocate acquire free
  use resource <* release key

catchC :: (MonadUnliftIO m, Exception e) => ConduitT i o m r -> (e -> ConduitT i o m r) -> ConduitT i o m r
catchC = recoverWith (\effect handler -> withRunInIO (\run -> catch (run effect) (run . handler)))

handleC :: (MonadUnliftIO m, Exception e) => (e -> ConduitT i o m r) -> ConduitT i o m r -> ConduitT i o m r
handleC = flip catchC

tryC :: (MonadUnliftIO m, Exception e) => ConduitT i o m r -> ConduitT i o m (Either e r)
tryC conduit = catchC (Right <$> conduit) (pure . Left)

transPipe :: Monad m => (forall a. m a -> n a) -> ConduitT i o m r -> ConduitT i o n r
transPipe change conduit = ConduitT $ \after ->
  let -- Effects that follow each other run as one, so they share what `change` sets up.
      together (PipeM effect) = effect >>= together
      together other = pure (walk other)
      walk (HaveOutput rest value) = HaveOutput (walk rest) value
      walk (NeedInput more ended) = NeedInput (walk . more) (walk . ended)
      walk (Done result) = after result
      walk (Leftover rest value) = Leftover (walk rest) value
      walk effects = PipeM (change (together effects))
   in walk (toSteps conduit)

mapOutput :: Monad m => (o1 -> o2) -> ConduitT i o1 m r -> ConduitT i o2 m r
mapOutput f = mapOutputMaybe (Just . f)

mapOutputMaybe :: Monad m => (o1 -> Maybe o2) -> ConduitT i o1 m r -> ConduitT i o2 m r
mapOutputMaybe f conduit = ConduitT $ \after ->
  foldPipe (\rest -> maybe rest (HaveOutput rest) . f) NeedInput after PipeM Leftover (toSteps conduit)

mapInput :: Monad m => (i1 -> i2) -> (i2 -> Maybe i1) -> ConduitT i2 o m r -> ConduitT i1 o m r
mapInput there back = mapInputM (pure . there) (pure . back)

mapInputM :: Monad m => (i1 -> m i2) -> (i2 -> m (Maybe i1)) -> ConduitT i2 o m r -> ConduitT i1 o m r
mapInputM there back conduit = ConduitT $ \after ->
  let onInput more = NeedInput (PipeM . fmap more . there)
      onLeftover rest = PipeM . fmap (maybe rest (Leftover rest)) . back
   in foldPipe HaveOutput onInput after PipeM onLeftover (toSteps conduit)

toProducer :: Monad m => ConduitT () a m () -> ConduitT i a m ()
toProducer source = ConduitT $ \after ->
  foldPipe HaveOutput (\_ ended -> ended ()) after PipeM const (toSteps source)

toConsumer :: Monad m => ConduitT a Void m b -> ConduitT a o m b
toConsumer = mapOutput absurd

sourceToList :: Monad m => ConduitT () a m () -> m [a]
sourceToList = collect . toSteps
  where
    collect steps = stepSource steps >>= either (\_ -> pure []) (\(value, rest) -> (value :) <$> collect rest)
