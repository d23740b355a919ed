x = fmap @Int
main :: IO ()
main = pure ()
