x = show @Maybe Nothing
main :: IO ()
main = pure ()
