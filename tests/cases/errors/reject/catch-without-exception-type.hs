import Control.Exception

main :: IO ()
main = readFile "x" `catch` (\e -> return "") >>= putStrLn
