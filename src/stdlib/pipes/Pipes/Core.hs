-- | Two-way pipes, and the four ways to compose them: respond, request, push and pull.
module Pipes.Core
  ( Proxy, runEffect
  , respond, (/>/), (//>), request, (\>\), (>\\), push, (>~>), (>>~), pull, (>+>), (+>>), reflect
  , X, Effect, Producer, Pipe, Consumer, Client, Server
  , Effect', Producer', Consumer', Client', Server'
  , (\<\), (/</), (<~<), (~<<), (<+<), (<\\), (//<), (<<+), closed
  ) where

import Thunkbook.Pipes.Proxy

infixl 3 //>
infixr 3 <\\
infixr 4 />/, >\\
infixl 4 \<\, //<
infixl 5 \>\
infixr 5 /</
infixl 6 <<+
infixr 6 +>>
infixl 7 >+>, >>~
infixr 7 <+<, ~<<
infixl 8 <~<
infixr 8 >~>

type Effect = Proxy X () () X
type Producer b = Proxy X () () b
type Pipe a b = Proxy () a () b
type Consumer a = Proxy () a () X
type Client a' a = Proxy a' a () X
type Server b' b = Proxy X () b' b

type Effect' m r = forall x' x y' y. Proxy x' x y' y m r
type Producer' b m r = forall x' x. Proxy x' x () b m r
type Consumer' a m r = forall y' y. Proxy () a y' y m r
type Server' b' b m r = forall x' x. Proxy x' x b' b m r
type Client' a' a m r = forall y' y. Proxy a' a y' y m r

runEffect :: Monad m => Effect m r -> m r
runEffect (M effect) = effect >>= runEffect
runEffect (Pure result) = pure result
runEffect (Request impossible _) = closed impossible
runEffect (Respond impossible _) = closed impossible

respond :: Functor m => a -> Proxy x' x a' a m a'
respond value = Respond value Pure

request :: Functor m => a' -> Proxy a' a y' y m a
request question = Request question Pure

push :: Functor m => a -> Proxy a' a a' a m r
push value = Respond value pull

pull :: Functor m => a' -> Proxy a' a a' a m r
pull question = Request question push

reflect :: Functor m => Proxy a' a b' b m r -> Proxy b b' a a' m r
reflect = foldProxy Respond Request M Pure

(//>) :: Functor m => Proxy x' x b' b m a' -> (b -> Proxy x' x c' c m b') -> Proxy x' x c' c m a'
source //> body = foldProxy Request (\value resume -> body value >>= resume) M Pure source

(>\\) :: Functor m => (b' -> Proxy a' a y' y m b) -> Proxy b' b y' y m c -> Proxy a' a y' y m c
supply >\\ asker = foldProxy (\question resume -> supply question >>= resume) Respond M Pure asker

-- | Runs the upstream end until it responds, and then turns to the downstream end.
(>>~) :: Functor m => Proxy a' a b' b m r -> (b -> Proxy b' b c' c m r) -> Proxy a' a c' c m r
Respond value resume >>~ waiting = resume +>> waiting value
Request question resume >>~ waiting = Request question ((>>~ waiting) . resume)
M effect >>~ waiting = M (fmap (>>~ waiting) effect)
Pure result >>~ _ = Pure result

-- | Runs the downstream end until it requests, and then turns to the upstream end.
(+>>) :: Functor m => (b' -> Proxy a' a b' b m r) -> Proxy b' b c' c m r -> Proxy a' a c' c m r
waiting +>> Request question resume = waiting question >>~ resume
waiting +>> Respond value resume = Respond value ((waiting +>>) . resume)
waiting +>> M effect = M (fmap (waiting +>>) effect)
_ +>> Pure result = Pure result

(/>/) :: Functor m => (a -> Proxy x' x b' b m a') -> (b -> Proxy x' x c' c m b') -> a -> Proxy x' x c' c m a'
outer />/ inner = (//> inner) . outer

(\>\) :: Functor m => (b' -> Proxy a' a y' y m b) -> (c' -> Proxy b' b y' y m c) -> c' -> Proxy a' a y' y m c
supply \>\ asker = (supply >\\) . asker

(>~>) :: Functor m => (x -> Proxy a' a b' b m r) -> (b -> Proxy b' b c' c m r) -> x -> Proxy a' a c' c m r
upstream >~> downstream = (>>~ downstream) . upstream

(>+>) :: Functor m => (b' -> Proxy a' a b' b m r) -> (x -> Proxy b' b c' c m r) -> x -> Proxy a' a c' c m r
upstream >+> downstream = (upstream +>>) . downstream

(\<\) :: Functor m => (b -> Proxy x' x c' c m b') -> (a -> Proxy x' x b' b m a') -> a -> Proxy x' x c' c m a'
(\<\) = flip (/>/)

(/</) :: Functor m => (c' -> Proxy b' b x' x m c) -> (b' -> Proxy a' a x' x m b) -> c' -> Proxy a' a x' x m c
(/</) = flip (\>\)

(<~<) :: Functor m => (b -> Proxy b' b c' c m r) -> (a -> Proxy a' a b' b m r) -> a -> Proxy a' a c' c m r
(<~<) = flip (>~>)

(<+<) :: Functor m => (c' -> Proxy b' b c' c m r) -> (b' -> Proxy a' a b' b m r) -> c' -> Proxy a' a c' c m r
(<+<) = flip (>+>)

(<\\) :: Functor m => (b -> Proxy x' x c' c m b') -> Proxy x' x b' b m a' -> Proxy x' x c' c m a'
(<\\) = flip (//>)

(//<) :: Functor m => Proxy b' b y' y m c -> (b' -> Proxy a' a y' y m b) -> Proxy a' a y' y m c
(//<) = flip (>\\)

(~<<) :: Functor m => (b -> Proxy b' b c' c m r) -> Proxy a' a b' b m r -> Proxy a' a c' c m r
(~<<) = flip (>>~)

(<<+) :: Functor m => Proxy b' b c' c m r -> (b' -> Proxy a' a b' b m r) -> Proxy a' a c' c m r
(<<+) = flip (+>>)
