{-# LANGUAGE DefaultSignatures, DeriveAnyClass, DerivingStrategies #-}
import Data.List (intercalate)
import qualified Data.Map as Map
import GHC.Generics

class ToJson a where
  json :: a -> String
  default json :: (Generic a, Fields (Rep a)) => a -> String
  json = object . fields . from

object :: [(String, String)] -> String
object kvs = "{" ++ intercalate "," [show k ++ ":" ++ v | (k, v) <- kvs] ++ "}"

instance ToJson Int where json = show
instance ToJson Double where json = show
instance ToJson Bool where json b = if b then "true" else "false"
instance {-# OVERLAPPING #-} ToJson String where json = show
instance {-# OVERLAPPABLE #-} ToJson a => ToJson [a] where json xs = "[" ++ intercalate "," (map json xs) ++ "]"
instance ToJson a => ToJson (Maybe a) where json = maybe "null" json
instance ToJson v => ToJson (Map.Map String v) where json = object . Map.toList . fmap json

class Fields f where fields :: f p -> [(String, String)]
instance Fields U1 where fields _ = []
instance Fields f => Fields (D1 d f) where fields = fields . unM1
instance (Constructor c, Fields f) => Fields (C1 c f) where fields m = ("tag", show (conName m)) : fields (unM1 m)
instance (Selector s, ToJson a) => Fields (S1 s (Rec0 a)) where fields m@(M1 (K1 a)) = [(selName m, json a)]
instance (Fields f, Fields g) => Fields (f :*: g) where fields (a :*: b) = fields a ++ fields b
instance (Fields f, Fields g) => Fields (f :+: g) where
  fields (L1 a) = fields a
  fields (R1 b) = fields b

newtype Id = Id Int deriving newtype (ToJson, Num)
data Pay = Cash | Card { last4 :: String, expired :: Bool } deriving stock Generic deriving anyclass ToJson
data Order a = Order { key :: Id, pay :: [Pay], note :: Maybe a, parent :: Maybe (Order a) }
  deriving stock Generic
  deriving anyclass ToJson

main :: IO ()
main = do
  putStrLn (json [Cash, Card "4242" False])
  putStrLn (json (Order 2 [] (Just "gift") (Just (Order 1 [Cash] Nothing Nothing))))
  putStrLn (json (Map.fromList [("xs", [0.5, 1e-3 :: Double]), ("ys", [])]))
  putStrLn (datatypeName (from Cash))
