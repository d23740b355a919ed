import Text.Read (readMaybe)

readAge :: IO (Maybe Int)
readAge = do
  line <- getLine
  n <- readMaybe line
  return (if n >= 0 then Just n else Nothing)

main :: IO ()
main = readAge >>= print
