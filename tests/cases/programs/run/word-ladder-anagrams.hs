import Data.List
import qualified Data.Map as Map
import Data.Ord (comparing, Down(Down))
import qualified Data.Set as Set

dictionary :: Set.Set String
dictionary = Set.fromList . words $
     "cold cord card ward warm word worm wore core care race acre "
  ++ "draw form from corm bold bolt blot clod ruby bury"

oneAway :: String -> Set.Set String
oneAway w = Set.fromList candidates `Set.intersection` Set.delete w dictionary
  where candidates = [ a ++ c : b | (a, _:b) <- zip (inits w) (tails w), c <- ['a'..'z'] ]

rings :: String -> [Set.Set String]
rings w = takeWhile (not . null) . map fst $ iterate grow (Set.singleton w, Set.singleton w)
  where grow (edge, seen) = let new = foldMap oneAway edge Set.\\ seen in (new, seen <> new)

ladders :: String -> String -> [[String]]
ladders from to = foldl extend [[from]] (tail (reverse (inner ++ take 1 outer)))
  where (inner, outer) = break (Set.member from) (rings to)
        extend paths ring = [ p ++ [n] | not (null outer), p <- paths, n <- Set.elems (oneAway (last p)), n `elem` ring ]

main :: IO ()
main = do
  mapM_ (putStrLn . intercalate " > ") (ladders "cold" "warm")
  print (ladders "cold" "ruby")
  print (map Set.size (rings "bolt"))
  let classes = Map.fromListWith Set.union [ (sort w, Set.singleton w) | w <- Set.toList dictionary ]
  mapM_ print . sortBy (comparing (Down . length)) . filter ((> 1) . length) $ Map.elems classes
  print (Set.findIndex "core" dictionary, Set.lookupGT "cz" dictionary, Set.powerSet (oneAway "bolt"))
