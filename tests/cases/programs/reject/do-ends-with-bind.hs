import System.IO

askName :: IO String
askName = do
  putStr "Name? "
  hFlush stdout
  name <- getLine

main :: IO ()
main = askName >>= putStrLn
