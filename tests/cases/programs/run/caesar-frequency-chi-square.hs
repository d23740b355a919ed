import Data.Char
import Data.List (elemIndex)

let2int :: Char -> Int
let2int c = ord (toLower c) - ord 'a'

rot :: Int -> Char -> Char
rot n c | isAsciiLower c = from 'a'
        | isAsciiUpper c = from 'A'
        | otherwise      = c
  where from base = chr (ord base + (let2int c + n) `mod` 26)

common :: [(Char, Float)]
common = zip "etaoinshr" [12.7, 9.1, 8.2, 7.5, 7.0, 6.7, 6.3, 6.1, 6.0]

misfit :: String -> Float
misfit s = sum [(seen c - e) ^ 2 / e | (c, e) <- common]
  where ls     = map toLower (filter isLetter s)
        seen c = 100 * fromIntegral (length (filter (== c) ls)) / fromIntegral (length ls)

crack :: String -> (Maybe Int, String)
crack s = (best, maybe s (\k -> map (rot (-k)) s) best)
  where scores = [misfit (map (rot (-k)) s) | k <- [0 .. 25]]
        best   = elemIndex (minimum scores) scores

railFence :: Int -> String -> String
railFence n s = [c | r <- [1 .. n], (r', c) <- zip (cycle ([1 .. n] ++ [n - 1, n - 2 .. 2])) s, r == r']

main :: IO ()
main = do
  let secret = map (rot 11) "The other side of the station is not as near, Renée!"
  putStrLn secret
  print (crack secret)
  print (map misfit [secret, "eat this", "123"])
  print (crack "42")
  putStrLn (railFence 3 "WEAREDISCOVERED")
