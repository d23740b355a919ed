{-# LANGUAGE DataKinds, TypeFamilies, UndecidableInstances, AllowAmbiguousTypes, FunctionalDependencies, OverloadedLabels #-}
import Data.Kind (Constraint, Type)
import Data.Proxy
import GHC.OverloadedLabels
import GHC.TypeLits

infixr 5 :<<
data (a :: k) :<< (b :: Type)
data End
data Pad (n :: Nat) a

class Format f where
  type Fn f :: Type
  build :: String -> Fn f

instance Format End where
  type Fn End = String
  build = id

instance (KnownSymbol s, Format r) => Format ((s :: Symbol) :<< r) where
  type Fn (s :<< r) = Fn r
  build acc = build @r (acc ++ symbolVal (Proxy :: Proxy s))

instance (KnownNat n, Show a, Format r) => Format (Pad n a :<< r) where
  type Fn (Pad n a :<< r) = a -> Fn r
  build acc x = build @r (acc ++ replicate (fromInteger (natVal (Proxy @n)) - length s) '.' ++ s)
    where s = show x

format :: forall f. Format f => Fn f
format = build @f ""

newtype Field (name :: Symbol) = Field String
instance (a ~ b, KnownSymbol a) => IsLabel a (Field b) where
  fromLabel = Field (symbolVal (Proxy @a))

type Line = "item" :<< Pad 8 String :<< " x" :<< Pad (2 + 2) Int :<< End

main :: IO ()
main = do
  putStrLn (format @("plain" :<< End))
  mapM_ putStrLn (zipWith (format @Line) ["nut", "washer"] [5, 120])
  putStrLn (format @(Pad 12 (Maybe Bool) :<< End) (Just True))
  case #colour of Field s -> putStrLn s
  case someNatVal 6 of
    Just (SomeNat (_ :: Proxy w)) -> putStrLn (format @(Pad w Double :<< "|" :<< End) 2.5)
    Nothing -> pure ()
