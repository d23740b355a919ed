main :: IO ()
main = do
  guess <- getLine
  case compare guess (42 :: Int) of
    LT -> putStrLn "low"
    _ -> putStrLn "high"
