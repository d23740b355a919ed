import Data.Char (toUpper)

shout :: String -> String
shout s = map toUpper s ++ "!"

main :: IO ()
main = do
  let reply = getLine
  putStrLn "You said:"
  putStrLn (shout reply)
