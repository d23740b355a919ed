module Main (foo) where
main :: IO ()
main = pure ()
