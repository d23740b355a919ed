main :: IO ()
main = do
  name <- getLine
  putStrLn greeting
  where
    greeting = "Hello " ++ name
