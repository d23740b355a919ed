x = pure @Maybe @Maybe
main :: IO ()
main = pure ()
