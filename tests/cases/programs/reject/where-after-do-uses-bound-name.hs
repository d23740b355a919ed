main :: IO ()
main = do
  contents <- getContents
  putStrLn ("lines: " ++ show lineCount)
  putStrLn ("words: " ++ show wordCount)
  where
    lineCount = length (lines contents)
    wordCount = length (words contents)
