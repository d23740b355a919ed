import System.Environment (getArgs)

main :: IO ()
main = getArgs >>= \case
  [] -> putStrLn "no arguments"
  [file] -> readFile file >>= putStr
  _ -> putStrLn "too many"
  where _usage = "cat FILE"
