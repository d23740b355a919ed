main :: IO ()
main = do
  key <- getLine
  value <- lookup key [("a", "b")]
  putStrLn value
