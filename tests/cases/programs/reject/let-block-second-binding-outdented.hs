main :: IO ()
main = do
  line <- getLine
  let ws = words line
    count = length ws
  putStrLn ("words: " ++ show count)
  mapM_ putStrLn ws
  putStrLn "bye"
