{-# LANGUAGE DataKinds, TypeFamilies, AllowAmbiguousTypes #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

data (a :: k) :> rest
data Capture (a :: Type)
data End
infixr 5 :>

class Route api where
  type Link api
  link :: String -> Link api

instance Route End where
  type Link End = String
  link = id

instance (KnownSymbol s, Route rest) => Route ((s :: Symbol) :> rest) where
  type Link (s :> rest) = Link rest
  link path = link @rest (path ++ "/" ++ symbolVal (Proxy @s))

instance (KnownNat n, Route rest) => Route ((n :: Nat) :> rest) where
  type Link (n :> rest) = Bool -> Link rest
  link path shown = link @rest (if shown then path ++ "/v" ++ show (natVal (Proxy @n)) else path)

instance (Show a, Route rest) => Route (Capture a :> rest) where
  type Link (Capture a :> rest) = a -> Link rest
  link path x = link @rest (path ++ "/" ++ show x)

type Sort :: k -> Symbol
type family Sort a where
  Sort (a :: Type) = "a type"
  Sort (a :: Bool) = "a truth"
  Sort a = "something else"

main = do
  putStrLn (link @(2 :> "users" :> Capture Int :> End) "" True 7)
  mapM_ putStrLn [symbolVal (Proxy @(Sort Int)), symbolVal (Proxy @(Sort True)), symbolVal (Proxy @(Sort Maybe))]
