{-# LANGUAGE AllowAmbiguousTypes, DataKinds, DefaultSignatures, DeriveAnyClass, DerivingStrategies #-}
{-# LANGUAGE TypeFamilies, UndecidableInstances, RecordWildCards #-}
import Control.DeepSeq
import Control.Exception
import Data.Data (Data, gmapQ, toConstr)
import Data.Kind
import Data.List (intercalate)
import qualified Data.Map as Map
import Data.Proxy
import GHC.Generics
import GHC.TypeLits

class Json a where
  json :: a -> String
  default json :: (Generic a, GJson (Rep a)) => a -> String
  json = concat . gjson . from

instance Json Int where json = show
instance Json Bool
instance {-# OVERLAPPING #-} Json String where json = show
instance Json a => Json [a] where json xs = "[" ++ intercalate "," (map json xs) ++ "]"
instance Json a => Json (Maybe a)
instance (Json a, Json b) => Json (a, b)

class GJson (f :: Type -> Type) where gjson :: f p -> [String]
instance GJson V1 where gjson x = case x of {}
instance GJson U1 where gjson U1 = []
instance GJson f => GJson (M1 D d f) where gjson (M1 x) = gjson x
instance (GJson f, GJson g) => GJson (f :+: g) where
  gjson (L1 x) = gjson x
  gjson (R1 x) = gjson x
instance (GJson f, GJson g) => GJson (f :*: g) where gjson (x :*: y) = gjson x ++ gjson y
instance (Constructor c, GJson f) => GJson (M1 C c f) where
  gjson (M1 x) = [conName (undefined :: M1 C c f ()) ++ "{" ++ intercalate "," (gjson x) ++ "}"]
instance (KnownSymbol name, Json a) => GJson (S1 ('MetaSel ('Just name) u s d) (K1 i a)) where
  gjson (M1 (K1 x)) = [symbolVal (Proxy @name) ++ ":" ++ json x]
instance Json a => GJson (S1 ('MetaSel 'Nothing u s d) (K1 i a)) where gjson (M1 (K1 x)) = [json x]

class GEnum f where genum :: [f p]
instance GEnum U1 where genum = [U1]
instance (Generic a, GEnum (Rep a)) => GEnum (K1 i a) where genum = map K1 values
instance GEnum f => GEnum (M1 i c f) where genum = map M1 genum
instance (GEnum f, GEnum g) => GEnum (f :+: g) where genum = map L1 genum ++ map R1 genum
instance (GEnum f, GEnum g) => GEnum (f :*: g) where genum = liftA2 (:*:) genum genum

values :: (Generic a, GEnum (Rep a)) => [a]
values = map to genum

type family Count (f :: Type -> Type) :: Nat where
  Count (M1 D d f) = Count f
  Count (f :+: g) = Count f + Count g
  Count (M1 C c f) = 1

count :: forall a. KnownNat (Count (Rep a)) => Integer
count = natVal (Proxy @(Count (Rep a)))

class GMap f where gmap :: (a -> b) -> f a -> f b
instance GMap U1 where gmap _ U1 = U1
instance GMap Par1 where gmap f (Par1 a) = Par1 (f a)
instance GMap (K1 i c) where gmap _ (K1 c) = K1 c
instance Functor f => GMap (Rec1 f) where gmap f (Rec1 a) = Rec1 (fmap f a)
instance GMap f => GMap (M1 i c f) where gmap f (M1 a) = M1 (gmap f a)
instance (GMap f, GMap g) => GMap (f :*: g) where gmap f (a :*: b) = gmap f a :*: gmap f b
instance (Functor f, GMap g) => GMap (f :.: g) where gmap f (Comp1 a) = Comp1 (fmap (gmap f) a)

data Rose a = Rose Int a [Rose a] deriving (Show, Generic1)
instance Functor Rose where fmap f = to1 . gmap f . from1

data Role = Admin | Member Bool | Guest (Maybe Ordering)
  deriving stock (Show, Generic, Data)
  deriving anyclass (NFData)

data Team = Team {title :: String, people :: [Person]} deriving (Generic, Json, NFData)
data Person = Person {name :: String, age :: !Int, teams :: [Team], extra :: Maybe (Int, Bool)}
  deriving (Generic, Json, NFData)

data Config f = Config {port :: f Int, debug :: f Bool} deriving (Generic)
instance Json (Config Maybe)

data family Store key
data instance Store Int = Empty | Holding Int Bool deriving (Generic, Json)

newtype Index = Index (Map.Map String [Role]) deriving stock (Generic) deriving anyclass (NFData)

data Pair a b = Pair a b
deriving instance Generic (Pair Int b)
instance Json b => Json (Pair Int b)

data Wide = Wide Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int Int
  deriving (Generic, Json, NFData)

main :: IO ()
main = do
  putStrLn (json (force (Team "core" [Person "Ada" 36 [Team "maths" []] (Just (1, True))])))
  putStrLn (json (Config (Just 80) Nothing))
  putStrLn (json [Empty, Holding 1 False])
  putStrLn (json (Pair (1 :: Int) "b"))
  putStrLn (json (Wide 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 19 20 21 22 23 24))
  print (values :: [Role])
  print (count @Role, count @Bool, count @Person)
  print (fmap succ (Rose 0 'a' [Rose 1 'b' []]))
  print (gmapQ toConstr (Guest (Just LT)))
  outcome <- try (evaluate (rnf (Index (Map.singleton "k" [Member (throw Overflow)]))))
  print (outcome :: Either ArithException ())
