main args = putStrLn (unwords args)
