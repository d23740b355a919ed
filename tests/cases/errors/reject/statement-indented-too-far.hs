main :: IO ()
main = do
  name <- getLine
  putStrLn name
    putStrLn "bye"
