main :: IO ()
main = do
  putStrLn True
  putStrLn greeting
