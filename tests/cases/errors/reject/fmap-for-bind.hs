main :: IO ()
main = fmap putStrLn getLine
