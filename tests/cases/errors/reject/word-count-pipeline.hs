import Data.List

frequencies :: String -> [(String, Int)]
frequencies = map (\g -> (head g, length g)) . group . sort . words . lines

main :: IO ()
main = pure ()
