import Control.Exception
import System.IO

attempt :: IO () -> IO ()
attempt action = action `catch` \(ErrorCall message) -> putStrLn ("<" ++ message ++ ">")

main :: IO ()
main = do
  attempt (putStrLn ("unbuffered " ++ errorWithoutStackTrace "one"))
  hSetBuffering stdout LineBuffering
  attempt (putStrLn ("kept\nlost " ++ errorWithoutStackTrace "two"))
  hSetBuffering stdout (BlockBuffering Nothing)
  attempt (putStrLn ("all\nlost " ++ errorWithoutStackTrace "three"))
  attempt (writeFile "f" ("lost too" ++ errorWithoutStackTrace "four"))
  readFile "f" >>= print
  putStr "flushed at the end"
  throwIO (userError ("nested " ++ errorWithoutStackTrace "five"))
