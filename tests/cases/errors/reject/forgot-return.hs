ask :: IO Int
ask = do
  line <- getLine
  length line

main :: IO ()
main = pure ()
