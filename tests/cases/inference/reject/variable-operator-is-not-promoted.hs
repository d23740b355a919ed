{-# LANGUAGE DataKinds, GADTs, TypeFamilies, FunctionalDependencies, UndecidableInstances, AllowAmbiguousTypes, OverloadedLabels #-}
import Data.Kind
import Data.Proxy
import GHC.OverloadedLabels
import GHC.TypeLits

data Key (s :: Symbol) = Key
instance s ~ t => IsLabel s (Key t) where fromLabel = Key

data Rec (fs :: [(Symbol, Type)]) where
  Nil :: Rec '[]
  (:&) :: (Key s, a) -> Rec fs -> Rec ('(s, a) : fs)
infixr 5 :&

type family Lookup s fs :: Type where
  Lookup s ('(s, a) : _) = a
  Lookup s (_ : fs) = Lookup s fs
  Lookup s '[] = TypeError (Text "no field " :<>: ShowType s)

class Has s fs where (!) :: Rec fs -> Key s -> Lookup s fs
instance {-# OVERLAPPING #-} Has s ('(s, a) : fs) where ((_, a) :& _) ! _ = a
instance (Has s fs, Lookup s (f : fs) ~ Lookup s fs) => Has s (f : fs) where (_ :& r) ! k = r ! k

type family All (c :: Type -> Constraint) (fs :: [(Symbol, Type)]) :: Constraint where
  All c '[] = ()
  All c ('(s, a) ++ fs) = (KnownSymbol s, c a, All c fs)

pairs :: All Show fs => Rec fs -> [(String, String)]
pairs Nil = []
pairs ((k, a) :& r) = (symbolVal k, show a) : pairs r

class Say r where say' :: [String] -> r
instance a ~ () => Say (IO a) where say' = putStrLn . unwords . reverse
instance (Show a, Say r) => Say (a -> r) where say' acc x = say' (show x : acc)

say :: Say r => r
say = say' []

main :: IO ()
main = do
  let moon = (#name, "Io") :& (#radius, 1821.6 :: Double) :& (#volcanic, True) :& Nil
  mapM_ print (pairs moon)
  say (moon ! #name) (2 * (moon ! #radius)) (not (moon ! #volcanic))
  say 'x' [Just ()] (LT, "y")
  say
