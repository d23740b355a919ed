import Text.Read
import qualified Data.Map as Map
import Data.Ratio

data Item = Sword { damage :: Int } | Potion Double | Key Char | Int `Of` Item
  deriving (Show, Read, Eq, Ord)

data Save = Save
  { hero :: String
  , pos :: (Int, Int)
  , bag :: [Item]
  , flags :: Map.Map String (Either Bool Rational)
  , pet :: Maybe (Maybe Int)
  } deriving (Show, Read, Eq)

newtype Dice = Dice (Int, Int) deriving Show
instance Read Dice where
  readsPrec _ s = [(Dice (n, k), r) | (n, 'd' : t) <- [digits s], (k, r) <- reads t]
    where digits x = let (a, b) = span (`elem` ['0' .. '9']) (dropWhile (== ' ') x)
                     in (if null a then 1 else read a, b)

main :: IO ()
main = do
  let s = Save "Zo\235 \"the bold\"" (-3, 4) [Sword (-1), 3 `Of` Potion 2.5e-2, Key '\'']
               (Map.fromList [("door", Left True), ("luck", Right (-2 % 6))]) (Just Nothing)
  writeFile "slot1.sav" (show s)
  txt <- readFile "slot1.sav"
  putStrLn txt
  print (read txt == s)
  mapM_ (print . (readEither :: String -> Either String Item))
    ["Sword {damage=0x10}", " ( Key 'k' ) ", "Sword 3", "Potion 1", "Potion -1", "2 `Of` Key 'a'"]
  print (read "[2d6, d20,3d8]" :: [Dice])
  print (reads "12 apples" :: [(Int, String)], lex " <= 3")
