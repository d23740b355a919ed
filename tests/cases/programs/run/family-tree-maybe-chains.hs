import Control.Applicative ((<|>))
import Control.Monad
import Data.List (find, intersect, nub)
import Data.Maybe
import Safe (headDef, minimumByMay, tailSafe)
import Data.Ord (comparing)

data Person = Person { name :: String, born :: Int, mother, father :: Maybe Person }

instance Eq Person where a == b = name a == name b
instance Show Person where show p = name p ++ " (" ++ show (born p) ++ ")"

people :: [Person]
people = [ Person n y (who m) (who f) | (n, y, m, f) <- rows ]
  where rows = [ ("Edda", 1921, "", ""), ("Finn", 1919, "", ""), ("Gus", 1948, "Edda", "Finn")
               , ("Hana", 1950, "Edda", "Finn"), ("Ivo", 1975, "?", "Gus"), ("Jo", 1980, "Hana", "")
               , ("Kit", 2008, "Jo", "") ]

who :: String -> Maybe Person
who n = find ((== n) . name) people

parents, ancestors, siblings, cousins :: Person -> [Person]
parents p = catMaybes [mother p, father p]
ancestors = parents >=> \q -> q : ancestors q
siblings p = [ q | q <- people, q /= p, not . null $ parents p `intersect` parents q ]
cousins = parents >=> siblings >=> \a -> filter (elem a . parents) people

main :: IO ()
main = do
  print (who "Kit" >>= mother >>= mother)
  print (who "Kit" >>= father >>= mother)
  print (who "Ivo" >>= \p -> mother p <|> father p)
  forM_ ["Kit", "Ivo", "Nobody"] $ \n ->
    putStrLn $ n ++ ": " ++ maybe "unknown" (show . ap ((,) . ancestors) cousins) (who n)
  print $ do
    [a, b] <- mapM who ["Kit", "Ivo"]
    minimumByMay (comparing born) (ancestors a `intersect` ancestors b)
  print (headDef 0 (map born (tailSafe [])), isNothing (mfilter ((> 2000) . born) (who "Jo")))
  print (fromJust (who "Edda" >>= mother))
