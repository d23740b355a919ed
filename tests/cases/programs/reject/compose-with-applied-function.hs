import Data.Char (toUpper)

shout :: String -> String
shout s = reverse . map toUpper s

main :: IO ()
main = do
  l <- getLine
  putStrLn (shout l)
