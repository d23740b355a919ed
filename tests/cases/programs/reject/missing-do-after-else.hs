main :: IO ()
main = do
  name <- getLine
  if null name
    then putStrLn "nobody"
    else
      putStrLn "Age?"
      age <- getLine
      putStrLn (name ++ " is " ++ age)
