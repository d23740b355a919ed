import Data.Char (toUpper)

shout :: String -> String
shout = reverse $ map toUpper

main :: IO ()
main = pure ()
