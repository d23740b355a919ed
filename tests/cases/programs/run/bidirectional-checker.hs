{-# LANGUAGE LambdaCase #-}
import Control.Monad (unless)
import Control.Monad.Except
import Control.Monad.Reader

infixr 5 :->
data Ty = TUnit | TNat | Ty :-> Ty | Ty :* Ty deriving (Eq, Show)

data Tm = V String | Lam String Tm | Tm :@ Tm | Ann Tm Ty | U | Z | S Tm
        | P Tm Tm | Fst Tm | Snd Tm
  deriving Show
infixl 9 :@

data Err = Unbound String | Mismatch { wanted, got :: Ty } | NeedAnn Tm | NotFun Ty | NotPair Ty
  deriving Show

type TC = ReaderT [(String, Ty)] (Except Err)

synth :: Tm -> TC Ty
synth = \case
  V x -> asks (lookup x) >>= maybe (throwError (Unbound x)) pure
  U -> pure TUnit
  Z -> pure TNat
  S n -> TNat <$ check n TNat
  Ann e t -> t <$ check e t
  P a b -> (:*) <$> synth a <*> synth b
  Fst p -> fst <$> pair p
  Snd p -> snd <$> pair p
  f :@ a -> synth f >>= \case
    i :-> o -> check a i >> return o
    t -> throwError $ NotFun t
  e -> throwError (NeedAnn e)
 where
  pair p = synth p >>= \case { a :* b -> pure (a, b); t -> throwError (NotPair t) }

check :: Tm -> Ty -> TC ()
check (Lam x b) (i :-> o) = local ((x, i) :) (check b o)
check e t = do
  t' <- synth e
  unless (t == t') $ throwError Mismatch { wanted = t, got = t' }

main :: IO ()
main = mapM_ (print . runExcept . flip runReaderT [] . synth)
  [ S (S Z), twice, twice :@ Lam "n" (S (V "n")), twice :@ U, Lam "x" (V "x" :@ Z)
  , Snd (P U (P Z U)), Fst Z, Z :@ Z, V "y" ]
  where twice = Ann (Lam "f" $ Lam "x" $ V "f" :@ (V "f" :@ V "x")) ((TNat :-> TNat) :-> TNat :-> TNat)
