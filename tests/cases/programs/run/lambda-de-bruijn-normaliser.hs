{-# LANGUAGE OverloadedStrings #-}
import Data.List (elemIndex, unfoldr)
import Data.String

infixl 9 :@
data Named = V String | Named :@ Named | Lam String Named deriving Show
instance IsString Named where fromString = V

data Term = Ix Int | Free String | App Term Term | Abs Term deriving Eq

instance Show Term where
  showsPrec _ (Ix i) = shows i
  showsPrec _ (Free s) = showString s
  showsPrec p (App f a) = showParen (p > 10) $ showsPrec 10 f . showChar ' ' . showsPrec 11 a
  showsPrec p (Abs b) = showParen (p > 0) $ showString "λ " . shows b

λ :: String -> Named -> Named
λ vs body = foldr Lam body (words vs)

nameless :: Named -> Term
nameless = go [] where
  go γ (V v) = maybe (Free v) Ix (elemIndex v γ)
  go γ (f :@ a) = App (go γ f) (go γ a)
  go γ (Lam v b) = Abs (go (v : γ) b)

onVars :: (Int -> Int -> Term) -> Term -> Term
onVars f = go 0 where
  go d (Ix i) = f d i
  go d (App a b) = App (go d a) (go d b)
  go d (Abs b) = Abs (go (succ d) b)
  go _ t = t

step :: Term -> Maybe Term
step (App (Abs b) a) = Just (onVars sub b)
  where sub d i | i == d = onVars (\c j -> Ix (if j >= c then j + d else j)) a
                | otherwise = Ix (if i > d then i - 1 else i)
step (App f a) | Just f' <- step f = Just (App f' a) | otherwise = App f <$> step a
step (Abs b) = Abs <$> step b
step _ = Nothing

main :: IO ()
main = do
  let s = λ "x y z" ("x" :@ "z" :@ ("y" :@ "z"))
      k = λ "x y" "x"
      num n = λ "f x" (iterate ("f" :@) "x" !! n)
      trace t = t : unfoldr (fmap (\u -> (u, u)) . step) t
  print s
  mapM_ print (trace (nameless (s :@ k :@ k :@ "q")))
  let ts = trace (nameless (num 3 :@ num 2))
  print (length ts, Just (last ts), last ts == nameless (num 8))
