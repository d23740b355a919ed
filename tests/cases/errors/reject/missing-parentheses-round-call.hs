main :: IO ()
main = putStrLn show 42
