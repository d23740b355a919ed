greeting :: String -> String
greeting lang
  | lang == "fr" = "bonjour"
  | lang == "de" = 'hallo there'
  | otherwise = "hello"

main :: IO ()
main = putStrLn (greeting "de")
