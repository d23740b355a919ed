import System.IO
import System.IO.Error
import Control.Monad
import Control.Monad.Loops (untilM, whileM)
import Text.Printf

width :: Integer
width = 16

put :: Handle -> Integer -> (String, Int) -> IO ()
put h i (n, s) = hSeek h AbsoluteSeek (i * width) >> hPrintf h "%-10.10s%05d\n" n s

get :: Handle -> Integer -> IO (String, Int)
get h i = do
  hSeek h AbsoluteSeek (i * width)
  (n, s) <- splitAt 10 <$> hGetLine h
  return (head (words n), read s)

main :: IO ()
main = do
  withFile "scores.db" ReadWriteMode $ \h -> do
    zipWithM_ (put h) [0 ..] [("ana", 120), ("bartholomew", 7), ("cy", -4)]
    hFileSize h >>= print
    (n, s) <- get h 1
    hTell h >>= print
    put h 1 (n, s + 900)
    tryIOError (get h 9) >>= either (\e -> print (isEOFError e) >> print e) print
  h <- openFile "scores.db" ReadMode
  whileM (not <$> hIsEOF h) (hGetLine h) >>= mapM_ print
  tryIOError (appendFile "scores.db" "x") >>= print
  hClose h
  tryIOError (hGetChar h) >>= print
  readFile "nope.db" `catchIOError` (\e -> return (show (isDoesNotExistError e, ioeGetFileName e))) >>= putStrLn
