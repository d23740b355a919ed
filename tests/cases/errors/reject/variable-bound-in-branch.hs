import Control.Monad (when)

main :: IO ()
main = do
  when True $ do
    answer <- getLine
    putStrLn "thanks"
  putStrLn answer
