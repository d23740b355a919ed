{-# LANGUAGE FunctionalDependencies #-}
{-# LANGUAGE UndecidableInstances #-}

-- | The parser type and its primitives.
--
-- A parser passes a 'Trail' along with its input. Sequencing is then plain continuation passing,
-- and only the combinators that ask whether input was consumed need put a mark on the trail.
module Text.Parsec.Prim
  ( ParsecT, Parsec, Stream (..), State (..), Consumed (..), Reply (..)
  , runParsecT, mkPT, runPT, runP, runParserT, runParser, parse, parseTest
  , parsecMap, parserReturn, parserBind, parserFail, parserZero, parserPlus
  , (<|>), (<?>), label, labels, try, lookAhead, unexpected
  , token, tokenPrim, tokenPrimEx, tokens, tokens'
  , many, skipMany, manyAccum
  , getPosition, setPosition, getInput, setInput
  , getParserState, setParserState, updateParserState
  , getState, putState, modifyState, setState, updateState
  , unknownError, sysUnExpectError, mergeErrorReply
  ) where

import Control.Applicative qualified as Applicative
import Control.Monad (MonadPlus, ap, void, (>=>))
import Control.Monad.Cont.Class (MonadCont (..))
import Control.Monad.Error.Class (MonadError (..))
import Control.Monad.IO.Class (MonadIO (..))
import Control.Monad.Reader.Class (MonadReader (..))
import Control.Monad.State.Class (MonadState (get, put))
import Control.Monad.Trans.Class (MonadTrans (..))
import Data.ByteString.Char8 qualified as Bytes
import Data.ByteString.Lazy.Char8 qualified as LazyBytes
import Data.Functor.Identity (Identity (..))
import Data.List qualified as List
import Data.Text qualified as Text
import Data.Text.Lazy qualified as LazyText
import Text.Parsec.Error
import Text.Parsec.Pos

infixr 1 <|>

infix 0 <?>

-- | Input of type @s@ that gives tokens of type @t@, in the monad @m@.
class Monad m => Stream s m t | s -> t where
  uncons :: s -> m (Maybe (t, s))

instance Monad m => Stream [tok] m tok where
  uncons = return . List.uncons

instance Monad m => Stream Text.Text m Char where
  uncons = return . Text.uncons

instance Monad m => Stream LazyText.Text m Char where
  uncons = return . LazyText.uncons

instance Monad m => Stream Bytes.ByteString m Char where
  uncons = return . Bytes.uncons

instance Monad m => Stream LazyBytes.ByteString m Char where
  uncons = return . LazyBytes.uncons

data State s u = State {stateInput :: s, statePos :: !SourcePos, stateUser :: !u}

data Consumed a = Consumed a | Empty !a
  deriving (Functor)

data Reply s u a = Ok a !(State s u) ParseError | Error ParseError
  deriving (Functor)

-- | Whether input has been consumed since the latest mark, and what has been tried in vain since it
-- last was. A mark is kept here and not in a continuation, so that consuming lets go of its input.
data Trail s u
  = Moved ParseError
  | -- | With the state and the trail as they were at the mark.
    Stayed ParseError (State s u) (Trail s u)

failureOf :: Trail s u -> ParseError
failureOf (Moved failure) = failure
failureOf (Stayed failure _ _) = failure

-- | Adds an attempt that consumed nothing.
tried :: Trail s u -> ParseError -> Trail s u
tried (Moved earlier) later = Moved (mergeError earlier later)
tried (Stayed earlier state outer) later = Stayed (mergeError earlier later) state outer

mark :: State s u -> Trail s u -> Trail s u
mark state = Stayed (unknownError state) state

-- | Goes back to the trail from before the mark, with a change to the error if nothing was consumed.
unmark :: (ParseError -> ParseError) -> Trail s u -> Trail s u
unmark change (Stayed failure _ outer) = outer `tried` change failure
unmark _ moved = moved

freshTrail, afterConsuming :: State s u -> Trail s u
freshTrail state = mark state (afterConsuming state)
afterConsuming state = Moved $! unknownError state

newtype ParsecT s u m a = ParsecT
  { step ::
      forall r.
      State s u -> Trail s u -> (a -> State s u -> Trail s u -> m r) -> (Trail s u -> m r) -> m r
  }

type Parsec s u = ParsecT s u Identity

instance Functor (ParsecT s u m) where
  fmap = parsecMap

instance Applicative (ParsecT s u m) where
  pure = parserReturn
  (<*>) = ap
  first *> second = first `parserBind` const second

instance Monad (ParsecT s u m) where
  (>>=) = parserBind
  (>>) = (*>)

instance MonadFail (ParsecT s u m) where
  fail = parserFail

instance Applicative.Alternative (ParsecT s u m) where
  empty = parserZero
  (<|>) = parserPlus

instance MonadPlus (ParsecT s u m)

instance Semigroup a => Semigroup (ParsecT s u m a) where
  (<>) = liftA2 (<>)

instance Monoid a => Monoid (ParsecT s u m a) where
  mempty = pure mempty

instance MonadTrans (ParsecT s u) where
  lift action = ParsecT $ \state trail succeed _ -> action >>= \value -> succeed value state trail

instance MonadIO m => MonadIO (ParsecT s u m) where
  liftIO = lift . liftIO

instance MonadState s m => MonadState s (ParsecT s' u m) where
  get = lift get
  put = lift . put

instance MonadReader r m => MonadReader r (ParsecT s u m) where
  ask = lift ask
  local change parser = mkPT (local change . runParsecT parser)

instance MonadError e m => MonadError e (ParsecT s u m) where
  throwError = lift . throwError
  catchError parser handler = mkPT $ \state ->
    runParsecT parser state `catchError` \thrown -> runParsecT (handler thrown) state

instance MonadCont m => MonadCont (ParsecT s u m) where
  callCC body = mkPT $ \state -> callCC $ \escape ->
    runParsecT (body (\value -> mkPT (runParsecT (return value) >=> escape))) state

-- Running

runParsecT :: Monad m => ParsecT s u m a -> State s u -> m (Consumed (m (Reply s u a)))
runParsecT parser state =
  step parser state (freshTrail state) (\value end -> reply (Ok value end)) (reply Error)
  where
    reply outcome (Moved failure) = return (Consumed (return (outcome failure)))
    reply outcome (Stayed failure _ _) = return (Empty (return (outcome failure)))

mkPT :: Monad m => (State s u -> m (Consumed (m (Reply s u a)))) -> ParsecT s u m a
mkPT run = ParsecT $ \state trail succeed failed -> do
  let resume extend (Ok value end failure) = succeed value end (extend failure)
      resume extend (Error failure) = failed (extend failure)
  outcome <- run state
  case outcome of
    Consumed reply -> reply >>= resume Moved
    Empty reply -> reply >>= resume (tried trail)

runPT, runParserT ::
  Stream s m t => ParsecT s u m a -> u -> SourceName -> s -> m (Either ParseError a)
runPT parser user name input = step parser start (freshTrail start) succeed failed
  where
    start = State input (initialPos name) user
    succeed value _ _ = return (Right value)
    failed = return . Left . failureOf
runParserT = runPT

runP, runParser :: Stream s Identity t => Parsec s u a -> u -> SourceName -> s -> Either ParseError a
runP parser user name = runIdentity . runPT parser user name
runParser = runP

parse :: Stream s Identity t => Parsec s () a -> SourceName -> s -> Either ParseError a
parse parser = runP parser ()

parseTest :: (Stream s Identity t, Show a) => Parsec s () a -> s -> IO ()
parseTest parser = putStrLn . either (("parse error at " ++) . show) show . parse parser ""

-- Sequencing and choice

parserReturn :: a -> ParsecT s u m a
parserReturn value = ParsecT $ \state trail succeed _ -> succeed value state trail

parsecMap :: (a -> b) -> ParsecT s u m a -> ParsecT s u m b
parsecMap change parser = ParsecT $ \state trail succeed failed ->
  step parser state trail (\value end later -> succeed (change value) end later) failed

parserBind :: ParsecT s u m a -> (a -> ParsecT s u m b) -> ParsecT s u m b
parserBind parser next = ParsecT $ \state trail succeed failed ->
  step parser state trail (\value end later -> step (next value) end later succeed failed) failed

failHere :: (SourcePos -> ParseError) -> ParsecT s u m a
failHere errorAt = ParsecT $ \state trail _ failed ->
  failed (trail `tried` errorAt (statePos state))

parserZero :: ParsecT s u m a
parserZero = failHere newErrorUnknown

parserFail :: String -> ParsecT s u m a
parserFail = failHere . newErrorMessage . Message

unexpected :: Stream s m t => String -> ParsecT s u m a
unexpected = failHere . newErrorMessage . UnExpect

-- | Tries the second parser only if the first fails without consuming input.
parserPlus, (<|>) :: ParsecT s u m a -> ParsecT s u m a -> ParsecT s u m a
parserPlus first second = ParsecT $ \state trail succeed failed ->
  let orElse (Stayed failure start outer) = step second start (outer `tried` failure) succeed failed
      orElse moved = failed moved
   in step first state (mark state trail) (\value end own -> succeed value end $! unmark id own) orElse
(<|>) = parserPlus

-- | On failure, acts as if no input had been consumed.
try :: ParsecT s u m a -> ParsecT s u m a
try parser = ParsecT $ \state trail succeed failed ->
  step
    parser
    state
    (mark state trail)
    (\value end own -> succeed value end $! unmark id own)
    (\own -> failed $! trail `tried` failureOf own)

-- | On success, consumes nothing.
lookAhead :: Stream s m t => ParsecT s u m a -> ParsecT s u m a
lookAhead parser = ParsecT $ \state trail succeed failed ->
  step parser state trail (\value _ _ -> succeed value state trail) failed

-- | Says what was expected, if the parser consumes nothing.
label, (<?>) :: ParsecT s u m a -> String -> ParsecT s u m a
label parser name = labels parser [name]
(<?>) = label

labels :: ParsecT s u m a -> [String] -> ParsecT s u m a
labels parser names = ParsecT $ \state trail succeed failed ->
  step
    parser
    state
    (mark state trail)
    (\value end own -> succeed value end $! unmark relabelKnown own)
    (\own -> failed $! unmark (relabel names) own)
  where
    relabelKnown failure = if errorIsUnknown failure then failure else relabel names failure
    relabel [] failure = relabel [""] failure
    relabel (name : others) failure =
      foldr (addErrorMessage . Expect) (setErrorMessage (Expect name) failure) others

-- Tokens

token :: Stream s Identity t => (t -> String) -> (t -> SourcePos) -> (t -> Maybe a) -> Parsec s u a
token describe positionOf = tokenPrim describe nextPosition
  where
    nextPosition _ current rest = positionOf (maybe current fst (runIdentity (uncons rest)))

tokenPrim ::
  Stream s m t =>
  (t -> String) -> (SourcePos -> t -> s -> SourcePos) -> (t -> Maybe a) -> ParsecT s u m a
tokenPrim describe nextPosition = tokenPrimEx describe nextPosition Nothing

tokenPrimEx ::
  Stream s m t =>
  (t -> String) ->
  (SourcePos -> t -> s -> SourcePos) ->
  Maybe (SourcePos -> t -> s -> u -> u) ->
  (t -> Maybe a) ->
  ParsecT s u m a
tokenPrimEx describe nextPosition nextUser accept =
  ParsecT $ \(State input position user) trail succeed failed -> do
    let refuse found = failed $! trail `tried` newErrorMessage (SysUnExpect found) position
    next <- uncons input
    case next of
      Nothing -> refuse ""
      Just (item, rest) -> case accept item of
        Nothing -> refuse (describe item)
        Just value ->
          let changed = maybe user (\update -> update position item rest user) nextUser
              !end = State rest (nextPosition position item rest) changed
           in succeed value end $! afterConsuming end

-- | A mismatch is reported at the start. It counts as consuming, unless it is in the first token.
tokens, tokens' ::
  (Stream s m t, Eq t) => ([t] -> String) -> (SourcePos -> [t] -> SourcePos) -> [t] -> ParsecT s u m [t]
tokens _ _ [] = return []
tokens describe nextPosition wanted = ParsecT $ \(State input position user) trail succeed failed ->
  let match _ [] rest =
        let end = State rest (nextPosition position wanted) user
         in succeed wanted end $! afterConsuming end
      match extend (expected : others) rest = do
        next <- uncons rest
        case next of
          Just (item, remaining) | item == expected -> match Moved others remaining
          _ -> failed (extend (mismatch (maybe "" (describe . pure . fst) next)))
      mismatch found =
        addErrorMessage (Expect (describe wanted)) (newErrorMessage (SysUnExpect found) position)
   in match (tried trail) wanted input
tokens' describe nextPosition = try . tokens describe nextPosition

-- Repetition

many :: ParsecT s u m a -> ParsecT s u m [a]
many = fmap reverse . manyAccum (:)

skipMany :: ParsecT s u m a -> ParsecT s u m ()
skipMany = void . manyAccum (\_ _ -> [])

manyAccum :: (a -> [a] -> [a]) -> ParsecT s u m a -> ParsecT s u m [a]
manyAccum add parser = ParsecT $ \start before succeed failed ->
  let go !items state trail = step parser state (mark state trail) (again items) (stop items)
      again items item end (Moved _) = go (add item items) end $! afterConsuming end
      again _ _ _ _ = error acceptsNothing
      stop items (Stayed failure state outer) = succeed items state $! outer `tried` failure
      stop _ moved = failed moved
   in go [] start before

acceptsNothing :: String
acceptsNothing =
  "Text.ParserCombinators.Parsec.Prim.many: combinator 'many' is applied to a parser that accepts an empty string."

-- The parser's state

updateParserState :: (State s u -> State s u) -> ParsecT s u m (State s u)
updateParserState change = ParsecT $ \state trail succeed _ ->
  let changed = change state in succeed changed changed trail

getParserState :: Monad m => ParsecT s u m (State s u)
getParserState = updateParserState id

setParserState :: Monad m => State s u -> ParsecT s u m (State s u)
setParserState = updateParserState . const

getPosition :: Monad m => ParsecT s u m SourcePos
getPosition = statePos <$> getParserState

setPosition :: Monad m => SourcePos -> ParsecT s u m ()
setPosition position = void (updateParserState (\state -> state {statePos = position}))

getInput :: Monad m => ParsecT s u m s
getInput = stateInput <$> getParserState

setInput :: Monad m => s -> ParsecT s u m ()
setInput input = void (updateParserState (\state -> state {stateInput = input}))

getState :: Monad m => ParsecT s u m u
getState = stateUser <$> getParserState

putState, setState :: Monad m => u -> ParsecT s u m ()
putState = modifyState . const
setState = putState

modifyState, updateState :: Monad m => (u -> u) -> ParsecT s u m ()
modifyState change = void (updateParserState (\state -> state {stateUser = change (stateUser state)}))
updateState = modifyState

-- Errors and replies

unknownError :: State s u -> ParseError
unknownError = newErrorUnknown . statePos

sysUnExpectError :: String -> SourcePos -> Reply s u a
sysUnExpectError found = Error . newErrorMessage (SysUnExpect found)

mergeErrorReply :: ParseError -> Reply s u a -> Reply s u a
mergeErrorReply earlier (Ok value state later) = Ok value state (mergeError earlier later)
mergeErrorReply earlier (Error later) = Error (mergeError earlier later)
