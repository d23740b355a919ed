{-# LANGUAGE PatternSynonyms, ViewPatterns #-}
import Data.Functor.Contravariant
import Data.Graph
import Data.List (sort)
import Data.Maybe (mapMaybe)
import Data.Version
import Text.ParserCombinators.ReadP

pattern V :: Int -> Int -> Version
pattern V major minor <- (take 2 . (++ repeat 0) . versionBranch -> [major, minor])
  where V a b = makeVersion [a, b]
{-# COMPLETE V #-}

version :: String -> Maybe Version
version s = case readP_to_S (parseVersion <* eof) s of
  [(v, _)] -> Just v
  _ -> Nothing

atLeast, below, caret :: Version -> Predicate Version
atLeast v = Predicate (>= v)
below v = Predicate (< v)
caret v@(V 0 m) = atLeast v <> below (V 0 (m + 1))
caret v@(V n _) = atLeast v <> below (V (n + 1) 0)

main :: IO ()
main = do
  let released = sort (mapMaybe version (words "1.10.0 0.9.1 1.2 2.0.0 1.2.5 0.10 v3 0.9.14"))
  putStrLn (unwords (map showVersion released))
  print (head released)
  mapM_ (\r -> print (map showVersion (filter (getPredicate r) released)))
    [caret (V 1 2), caret (V 0 9), mempty, contramap (\(V a _) -> V a 0) (below (V 1 0))]
  let deps = [("app", ["web", "db"]), ("web", ["core", "auth"]), ("auth", ["web"]), ("db", ["core"]), ("core", [])]
  mapM_ (putStrLn . describe) (stronglyConnComp [(n, n, ds) | (n, ds) <- deps])
  where
    describe (AcyclicSCC n) = "build " ++ n
    describe (CyclicSCC ns) = "cycle among " ++ show (sort ns)
