main :: IO ()
main = do
  text <- getContents
  putStrLn (lines text)
