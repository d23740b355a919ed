import Data.Char
import Data.List
import Data.List.Split (splitOn)
import Data.Maybe
import Data.Tuple (swap)

morse :: [(Char, String)]
morse = zip ['A'..'Z'] $ words
  ".- -... -.-. -.. . ..-. --. .... .. .--- -.- .-.. -- \
  \-. --- .--. --.- .-. ... - ..- ...- .-- -..- -.-- --.."

encode :: String -> String
encode = intercalate " / " . map (unwords . mapMaybe (flip lookup morse . toUpper)) . words

decode :: String -> String
decode = unwords . map (map (fromMaybe '?' . (`lookup` map swap morse)) . words) . splitOn " / "

-- every reading of a message whose gaps were lost
readings :: String -> [String]
readings "" = [""]
readings s = [c : r | (c, code) <- morse, Just rest <- [stripPrefix code s], r <- readings rest]

nato :: Char -> Maybe String
nato c = find ([toUpper c] `isPrefixOf`) ["Alfa", "Bravo", "Charlie", "Delta", "Echo", "Foxtrot"]

main :: IO ()
main = do
  let m = encode "Hello, wide World!"
  putStrLn m
  putStrLn (decode m)
  putStrLn (decode "... ------ ...")
  print (readings ".-.")
  print (length (readings "...---..."), "SOS" `elem` readings "...---...")
  print (mapM nato "decaf", mapM nato "coffee!")
  print (map (map fst) . groupBy (\a b -> length (snd a) == length (snd b)) $ sortOn (length . snd) morse)
