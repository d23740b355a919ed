main :: IO ()
main = do
  line <- getLine
  let size = length line
