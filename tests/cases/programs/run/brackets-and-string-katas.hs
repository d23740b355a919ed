import Control.Monad (foldM)
import Data.Char
import Data.List

balanced :: String -> Either (Int, Char) Bool
balanced = fmap null . foldM step [] . zip [0..]
  where step st (i, c)
          | Just close <- lookup c (zip "([{" ")]}") = Right (close : st)
          | c `notElem` ")]}" = Right st
          | top : rest <- st, top == c = Right rest
          | otherwise = Left (i, c)

snakeCase = dropWhile (== '_') . concatMap (\c -> if isUpper c then ['_', toLower c] else [c])

camelCase ('_':c:cs) = toUpper c : camelCase cs
camelCase (c:cs) = c : camelCase cs
camelCase [] = []

pangram s = null (['a'..'z'] \\ map toLower s)

lookAndSay = concatMap (\g -> show (length g) ++ take 1 g) . group

commonPrefix :: [String] -> String
commonPrefix = foldl1 (\a b -> map fst . takeWhile (uncurry (==)) $ zip a b)

pigLatin w@(c:_) | c `elem` "aeiou" = w ++ "way"
pigLatin w = let (cs, rest) = break (`elem` "aeiou") w in rest ++ cs ++ "ay"

main = do
  mapM_ (print . balanced) ["f(a[1]){}", "(]", "((", ""]
  putStrLn (snakeCase "ParseHttpHeader" ++ " " ++ camelCase "max_retry_count_")
  print (pangram "Sphinx of black quartz, judge my vow", pangram "abc")
  mapM_ putStrLn (take 7 (iterate lookAndSay "1"))
  print (length (iterate lookAndSay "1" !! 25))
  putStrLn (unwords (map pigLatin (words "string eating rhythm")))
  print (commonPrefix ["interval", "internet", "interact"])
  print (commonPrefix [])
