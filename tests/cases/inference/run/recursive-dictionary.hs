{-# LANGUAGE UndecidableInstances #-}
newtype Fix f = Fix (f (Fix f))

instance Show (f (Fix f)) => Show (Fix f) where
  showsPrec d (Fix x) = showParen (d > 10) (showString "Fix " . showsPrec 11 x)

deriving instance Eq (f (Fix f)) => Eq (Fix f)

data Pair r = Stop | Pair Int r deriving (Show, Eq, Functor)

fold :: Functor f => (f a -> a) -> Fix f -> a
fold step (Fix x) = step (fmap (fold step) x)

main :: IO ()
main = do
  let two = Fix (Pair 1 (Fix (Pair 2 (Fix Stop))))
  print two
  print (two == two, two == Fix Stop)
  print (fold (\p -> case p of Stop -> 0; Pair n r -> n + r) two)
