import Data.List

wrap :: Int -> [String] -> [[String]]
wrap _ [] = []
wrap w ws = line : wrap w rest
  where
    fits = length . takeWhile (<= w + 1) . scanl1 (+) $ map ((+ 1) . length) ws
    (line, rest) = splitAt (max 1 fits) ws

justify :: Int -> [String] -> String
justify w [x] = take (max w (length x)) (x ++ repeat ' ')
justify w xs = concat . concat $ transpose [xs, gaps]
  where
    (q, r) = (w - sum (map length xs)) `divMod` (length xs - 1)
    gaps = [replicate (q + fromEnum (i < r)) ' ' | i <- [0 .. length xs - 2]]

paragraphs :: String -> [[String]]
paragraphs = filter (not . null) . map (words . unwords) . groupBy (\a b -> null a == null b) . lines

main :: IO ()
main = do
  w <- readLn
  interact $ intercalate "\n" . map (render w) . paragraphs
  where
    render w p = let ls = wrap w p
                 in unlines $ map (\l -> '|' : justify w l ++ "|") (init ls) ++ ['|' : unwords (last ls)]
