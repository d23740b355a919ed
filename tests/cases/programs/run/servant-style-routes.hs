{-# LANGUAGE DataKinds, TypeFamilies, AllowAmbiguousTypes #-}
import Control.Applicative
import Data.Kind
import Data.Proxy
import Data.Typeable
import GHC.TypeLits
import Text.Read (readMaybe)

data Get (a :: Type)
data a :<|> b = a :<|> b
data (a :: k) :> (b :: Type)
data Capture (a :: Type)
infixr 8 :<|>
infixr 9 :>

class HasServer api where
  type Server api :: Type
  route :: Server api -> [String] -> Maybe String
  docs :: [String]

instance (Show a, Typeable a) => HasServer (Get a) where
  type Server (Get a) = a
  route h [] = Just (show h)
  route _ _ = Nothing
  docs = [" -> " ++ show (typeRep (Proxy @a))]

instance (HasServer a, HasServer b) => HasServer (a :<|> b) where
  type Server (a :<|> b) = Server a :<|> Server b
  route (a :<|> b) xs = route @a a xs <|> route @b b xs
  docs = docs @a ++ docs @b

instance (KnownSymbol s, HasServer r) => HasServer ((s :: Symbol) :> r) where
  type Server (s :> r) = Server r
  route h (x : xs) | x == symbolVal (Proxy @s) = route @r h xs
  route _ _ = Nothing
  docs = map (('/' : symbolVal (Proxy @s)) ++) (docs @r)

instance (Read a, HasServer r) => HasServer (Capture a :> r) where
  type Server (Capture a :> r) = a -> Server r
  route h (x : xs) = readMaybe x >>= \a -> route @r (h a) xs
  route _ _ = Nothing
  docs = map ("/_" ++) (docs @r)

type API = "ping" :> Get Bool
  :<|> "num" :> Capture Int :> ("upto" :> Get [Int] :<|> "div" :> Capture Int :> Get (Maybe Int))

server :: Server API
server = True :<|> \n -> [1 .. n] :<|> \d -> if d == 0 then Nothing else Just (div n d)

main :: IO ()
main = do
  mapM_ putStrLn (docs @API)
  mapM_ (print . route @API server . words) ["ping", "num 4 upto", "num 9 div 2", "num x upto", "num 1 div 0"]
