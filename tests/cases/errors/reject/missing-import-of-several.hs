main :: IO ()
main = do
  line <- getLine
  forM_ (words line) $ \word ->
    when (all isDigit word) (putStrLn word)
