import Control.Exception
import qualified Data.ByteString as B
import System.IO

try' :: Show a => IO a -> IO ()
try' action = (action >>= print) `catch` \e -> putStrLn ("! " ++ show (e :: SomeException))

main :: IO ()
main = do
  mapM_ try' [readFile "no", readFile ".", readFile' "no", withFile "no" ReadMode hGetLine]
  mapM_ try' [writeFile "no/x" "", appendFile "no/x" "", writeFile "." ""]
  try' (openBinaryFile "no" ReadMode)
  writeFile "a" "x\ny"
  try' (withFile "a" ReadMode (\h -> hGetLine h >> hGetLine h >> hGetLine h))
  try' (withFile "a" ReadMode (\_ -> fail "mine" :: IO ()))
  try' (withFile "a" ReadMode hGetContents)

  h <- openFile "a" ReadMode
  print h
  hShow h >>= putStrLn
  mapM_ try' [writeFile "./a" "", hPutStr h "a", hFlush h, hSeek h AbsoluteSeek (-1)]
  try' (hGetPosn h)
  _ <- hGetContents h
  mapM_ try' [hGetLine h, hShow h]
  mapM_ try' [hIsEOF h, hIsOpen h, hIsClosed h, hIsReadable h]
  mapM_ try' [hFileSize h, hTell h]
  hClose h
  hClose h
  try' (hGetChar h)
  try' (hGetBuffering h)
  mapM_ try' [hShow h, hGetContents h]

  out <- openFile "b" AppendMode
  try' (hGetLine out)
  mapM_ try' [hSeek out AbsoluteSeek 0, hSetBuffering out (BlockBuffering (Just 0))]
  try' (readFile "b")
  hClose out
  try' (withFile "b" WriteMode (\w -> hSetEncoding w latin1 >> hPutStr w "\955"))

  B.writeFile "c" (B.pack [97, 10, 98, 255, 99])
  try' (readFile "c")
  try' (readFile' "c")
  try' getChar
  try' (readLn :: IO Int)
  try' (readIO "x" :: IO Int)
  try' (hGetLine stdout)
  try' (hPutStr stdin "a")
  try' (mkTextEncoding "nonsense")
