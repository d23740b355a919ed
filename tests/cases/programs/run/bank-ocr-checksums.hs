module Main where
import Data.List ( transpose, elemIndex )
import Data.Char ( digitToInt, isDigit, ord )

font :: [[String]]
font = glyphs [ " _     _  _     _  _  _  _  _ "
              , "| |  | _| _||_||_ |_   ||_||_|"
              , "|_|  ||_  _|  | _||_|  ||_| _|" ]

glyphs :: [String] -> [[String]]
glyphs = transpose . map threes
	where
	threes [] = []
	threes s  = take 3 s : threes (drop 3 s)

scan :: [String] -> String
scan = map (maybe '?' (head . show) . flip elemIndex font) . glyphs

luhn :: String -> Bool
luhn = (== 0) . (`mod` 10) . sum . zipWith ($) (cycle [id, double]) . reverse . map digitToInt . filter isDigit
	where double = uncurry (+) . (`divMod` 10) . (* 2)

iban :: String -> Bool
iban s = read (concatMap value (b ++ a)) `mod` 97 == 1
	where	(a, b) = splitAt 4 (concat (words s))
		value c	| isDigit c = [c]
			| otherwise = show (ord c - 55)

main :: IO ()
main = do
	let shown = map concat (transpose [font !! digitToInt d | d <- "4071935"])
	mapM_ putStrLn shown
	putStrLn (scan shown)
	putStrLn (scan (map (\l -> '|' : tail l) shown))
	print (map luhn ["7992 7398 713", "7992 7398 710"])
	print (map iban ["GB82 WEST 1234 5698 7654 32", "GB82 WEST 1234 5698 7654 23"])
