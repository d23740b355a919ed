{-# LANGUAGE DefaultSignatures, DeriveAnyClass, AllowAmbiguousTypes #-}
import GHC.Generics
import Data.List (intercalate)

class Field a where field :: a -> String
instance Field Int where field = show
instance Field Bool where field b = if b then "yes" else "no"
instance {-# OVERLAPPING #-} Field String where
  field s | any (`elem` ",\"") s = '"' : concatMap (\c -> if c == '"' then "\"\"" else [c]) s ++ "\""
          | otherwise = s
instance Field a => Field [a] where field = intercalate ";" . map field
instance Field a => Field (Maybe a) where field = maybe "" field

class Row a where
  row :: a -> [(String, String)]
  default row :: (Generic a, GRow (Rep a)) => a -> [(String, String)]
  row = grow . from

class GRow f where grow :: f p -> [(String, String)]
instance GRow U1 where grow _ = []
instance (GRow a, GRow b) => GRow (a :*: b) where grow (a :*: b) = grow a ++ grow b
instance (GRow a, GRow b) => GRow (a :+: b) where
  grow (L1 a) = grow a
  grow (R1 b) = grow b
instance GRow f => GRow (D1 c f) where grow = grow . unM1
instance (Constructor c, GRow f) => GRow (C1 c f) where grow m = ("tag", conName m) : grow (unM1 m)
instance (Selector s, Field a) => GRow (S1 s (K1 i a)) where
  grow m@(M1 (K1 x)) = [(selName m, field x)]

data Guest = Guest { name :: String, seats :: [Int], vegan :: Bool, age :: Maybe Int } | Vacant
  deriving (Generic, Row)

main :: IO ()
main = do
  let gs = [Guest "Lee, \"Sam\"" [1, 2] True Nothing, Guest "Ada" [] False (Just 36), Vacant]
  putStrLn . intercalate "," . map fst . row $ head gs
  mapM_ (putStrLn . intercalate "," . map snd . row) gs
  putStrLn (datatypeName (from Vacant))
