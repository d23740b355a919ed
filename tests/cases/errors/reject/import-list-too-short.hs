import Data.List (sortBy)
import Data.Char (toUpper)

shout :: [String] -> [String]
shout = map (map toLower) . sort . nub

main :: IO ()
main = pure ()
