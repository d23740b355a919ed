{-# LANGUAGE GADTs, DataKinds, TypeOperators, KindSignatures #-}
import Control.Category
import Data.Kind (Type)
import Prelude hiding (id, (.))

data Stack :: [Type] -> Type where
  E :: Stack '[]
  (:>) :: a -> Stack s -> Stack (a ': s)
infixr 5 :>

instance Show (Stack '[]) where show E = "E"
instance (Show a, Show (Stack s)) => Show (Stack (a ': s)) where
  show (a :> s) = show a ++ " :> " ++ show s

data Code (i :: [Type]) (o :: [Type]) where
  Nop :: Code s s
  Seq :: Code a b -> Code b c -> Code a c
  Push :: a -> Code s (a : s)
  Dup :: Code (a : s) (a : a : s)
  Drop :: Code (a : s) s
  Swap :: Code (a : b : s) (b : a : s)
  Bin :: (a -> b -> c) -> Code (b : a : s) (c : s)
  If :: Code s t -> Code s t -> Code (Bool : s) t

instance Category Code where
  id = Nop
  (.) = flip Seq

run :: Code i o -> Stack i -> Stack o
run Nop s = s
run (Seq f g) s = run g (run f s)
run (Push a) s = a :> s
run Dup (a :> s) = a :> a :> s
run Drop (_ :> s) = s
run Swap (a :> b :> s) = b :> a :> s
run (Bin f) (b :> a :> s) = f a b :> s
run (If t e) (c :> s) = run (if c then t else e) s

fact :: Code (Integer : s) (Integer : s)
fact = Dup >>> Push 0 >>> Bin (==) >>> If (Drop >>> Push 1) (Dup >>> Push 1 >>> Bin (-) >>> fact >>> Bin (*))

main :: IO ()
main = do
  print $ run fact (22 :> E)
  print $ run (Push 'x' >>> Push 3 >>> Swap >>> Bin replicate >>> Dup) E
  print $ run (Push 5 >>> fact >>> Swap) (Just () :> E)
