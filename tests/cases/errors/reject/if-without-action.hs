main :: IO ()
main = do
  line <- getLine
  if null line
    then ()
    else putStrLn line
