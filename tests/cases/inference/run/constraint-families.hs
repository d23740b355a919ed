{-# LANGUAGE DataKinds, GADTs, TypeFamilies, UndecidableInstances #-}
import Data.Kind

type family All (c :: Type -> Constraint) (ts :: [Type]) :: Constraint where
  All c '[] = ()
  All c (t ': ts) = (c t, All c ts)

data HList ts where
  Nil :: HList '[]
  (:&) :: t -> HList ts -> HList (t ': ts)

infixr 5 :&

shown :: All Show ts => HList ts -> [String]
shown Nil = []
shown (x :& rest) = show x : shown rest

data Dict c = c => Dict

withEq :: Dict (Eq a) -> a -> a -> Bool
withEq Dict = (==)

type Printable a = (Show a, Num a)

double :: Printable a => a -> String
double x = show (x + x)

data Some c = forall a. c a => Some a

main :: IO ()
main = do
  print (shown ((1 :: Int) :& "two" :& Just True :& Nil))
  print (withEq Dict 'a' 'b')
  putStrLn (double 2.5)
  print [show x | Some x <- [Some 'x', Some ()] :: [Some Show]]
