import Data.Char
import Data.List
import Data.Ord

shiftBy :: Int -> Char -> Char
shiftBy n c | isAsciiUpper c = rot 'A'
            | isAsciiLower c = rot 'a'
            | otherwise      = c
  where rot base = chr $ ord base + (ord c - ord base + n) `mod` 26

vigenere :: (Int -> Int) -> String -> String -> String
vigenere dir key = snd . mapAccumL step (cycle key)
  where step ks@(k:rest) c | isLetter c = (rest, shiftBy (dir (ord k - ord 'a')) c)
                           | otherwise  = (ks, c)

english :: [Float]
english = [8.2,1.5,2.8,4.3,12.7,2.2,2.0,6.1,7.0,0.15,0.77,4.0,2.4,6.7,7.5,1.9,0.095,6.0,6.3,9.1,2.8,0.98,2.4,0.15,2.0,0.074]

chi :: String -> Float
chi s = sum [(o - e) ^ 2 / e | (c, e) <- zip ['a'..] english, let o = 100 * genericLength (filter (== c) s) / genericLength s]

columns n = transpose . takeWhile (not . null) . unfoldr (Just . splitAt n) . map toLower . filter isLetter

crack n text = [minimumBy (comparing $ \k -> chi (vigenere negate [k] col)) ['a'..'z'] | col <- columns n text]

main = do
  plain <- getLine
  let secret = vigenere id "owl" plain
  putStrLn secret
  mapM_ (\n -> let k = crack n secret in print (k, chi (concat (columns 1 (vigenere negate k secret))))) [1..4]
  putStrLn (vigenere negate (crack 3 secret) secret)
