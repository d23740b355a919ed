{-# LANGUAGE DeriveDataTypeable #-}
import Data.Data
import Data.List (intercalate)
import Data.Maybe (fromMaybe)

data Engine = Petrol { litres :: Double } | Electric { kwh :: Int } | Pedal deriving (Show, Eq, Data)
data Colour = Red | Teal | Grey deriving (Show, Eq, Data)
data Car = Car { model :: String, engine :: Engine, colour :: Colour, seats :: Int } deriving (Show, Eq, Data)

-- like Python's vars(obj)
vars :: Data a => a -> [(String, String)]
vars x = zip (constrFields (toConstr x)) (gmapQ repr x)

repr :: Data a => a -> String
repr x = case cast x of
  Just s -> show (s :: String)
  Nothing
    | not (isAlgType (dataTypeOf x)) || null (vars x) -> showConstr (toConstr x)
    | otherwise -> showConstr (toConstr x) ++ "(" ++ intercalate ", " [k ++ "=" ++ v | (k, v) <- vars x] ++ ")"

changes :: Data a => a -> a -> [String]
changes a b = [k ++ ": " ++ old ++ " -> " ++ new | ((k, old), (_, new)) <- zip (vars a) (vars b), old /= new]

byName :: forall a. Data a => String -> Maybe a
byName s = fromConstr <$> readConstr (dataTypeOf (undefined :: a)) s

main :: IO ()
main = do
  let old = Car "Vole" (Petrol 1.2) Grey 4
      new = old { engine = Electric 52, colour = fromMaybe Red (byName "Teal") }
  putStrLn (repr old)
  mapM_ putStrLn (changes old new)
  print (dataTypeConstrs (dataTypeOf Pedal), constrIndex (toConstr (engine new)))
  print (gmapQ typeOf new)
  print (byName "Mauve" :: Maybe Colour)
