import Text.Read (readMaybe)

main :: IO ()
main = do
  line <- getLine
  case readMaybe line :: Maybe Int of
    Left problem -> putStrLn problem
    Right n -> print n
