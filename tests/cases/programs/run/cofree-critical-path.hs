{-# LANGUAGE DeriveTraversable, LambdaCase, QuantifiedConstraints, UndecidableInstances #-}
import Control.Monad.State
import Data.Foldable (fold, toList)

data Task r = Work String Int | Serial [r] | Parallel [r] | Retry Int r
  deriving (Show, Functor, Foldable, Traversable)

newtype Fix f = In { out :: f (Fix f) }

infixr 5 :<
data Cofree f a = a :< f (Cofree f a) deriving (Functor, Foldable, Traversable)
deriving instance (Show a, forall x. Show x => Show (f x)) => Show (Cofree f a)

extract :: Cofree f a -> a
extract (a :< _) = a

annotate :: Functor f => (f a -> a) -> Fix f -> Cofree f a
annotate alg (In t) = let kids = annotate alg <$> t in alg (extract <$> kids) :< kids

worstCase :: Task Int -> Int
worstCase = \case
  Work _ n -> n
  Serial ns -> sum ns
  Parallel ns -> foldr max 0 ns
  Retry k n -> k * n

critical :: Cofree Task Int -> [String]
critical (t :< node) = case node of
  Work name _ -> [name]
  Parallel kids -> foldMap critical (take 1 (filter ((== t) . extract) kids))
  _ -> foldMap critical node

outline :: Show a => Cofree Task a -> [String]
outline (a :< t) = (show (() <$ t) ++ " @ " ++ show a) : map ("  " ++) (foldMap outline t)

main :: IO ()
main = do
  let work n = In . Work n
      flaky = In (Retry 3 (work "e2e" 4))
      ci = annotate worstCase . In $ Serial [work "build" 5, In (Parallel [work "lint" 1, flaky, work "unit" 7]), work "ship" 2]
  print (annotate worstCase flaky)
  putStr . unlines . outline $ evalState (traverse (\a -> state (\n -> ((n, a), succ n))) ci) 'a'
  print (critical ci, toList ci)
