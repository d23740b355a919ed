{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances, NoStarIsType #-}
import Data.Proxy
import GHC.TypeLits

-- numerator and denominator powers of metres and seconds
newtype Q (m :: Nat) (s :: Nat) = Q Double deriving (Eq, Ord)

instance (KnownNat m, KnownNat s) => Show (Q m s) where
  show (Q x) = show x ++ unit " m^" (natVal (Proxy @m)) ++ unit " s^-" (natVal (Proxy @s))
    where unit _ 0 = ""
          unit u n = u ++ show n

infixl 7 .*
infixl 6 .+
(.*) :: Q a b -> Q c d -> Q (a + c) (b + d)
Q x .* Q y = Q (x * y)

(.+) :: Q a b -> Q a b -> Q a b
Q x .+ Q y = Q (x + y)

square :: Q a b -> Q (2 * a) (2 * b)
square (Q x) = Q (x * x)

root :: Q a b -> Q (Div a 2) (Div b 2)
root (Q x) = Q (sqrt x)

main :: IO ()
main = do
  let h = Q 20 :: Q 1 0
      g = Q 9.81 :: Q 1 2
      two = Q 2 :: Q 0 0
      v0 = Q 3 :: Q 1 1
  print (h .* h .* h)
  print (two .* g .* h)
  print (root (square v0 .+ two .* g .* h))
  print (root (square v0) == v0)
  print (natVal (Proxy :: Proxy (2 ^ 10 - 24)), symbolVal (Proxy @(AppendSymbol "kilo" "metre")))
