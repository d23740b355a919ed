-- | Reading and writing sequences. Text goes through the handle's encoding, and bytes do not.
module Thunkbook.Sequence.IO where

import GHC.Base ((<|>))
import GHC.IO (finally, unsafeInterleaveIO)
import GHC.IO.Exception
import System.IO (Handle, IOMode (..), hClose, hReady, stdin, stdout)
import System.IO qualified as IO
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence
import Thunkbook.Sequence.Search (newline)
import Prelude hiding (appendFile, getContents, getLine, interact, putStr, putStrLn, readFile, writeFile)

foreign import prim "putText" putText :: Handle -> Packed -> IO ()

foreign import prim "putBytes" putBytes :: Handle -> Packed -> IO ()

foreign import prim "getTextLine" getTextLine :: Handle -> IO Packed

foreign import prim "getByteLine" getByteLine :: Handle -> IO Packed

foreign import prim "getTextChunk" getTextChunk :: Handle -> IO Packed

foreign import prim "getAllText" getAllText :: Handle -> IO Packed

foreign import prim "semiClose" semiClose :: Handle -> IO ()

foreign import prim "getTextLazily" getTextLazily :: Handle -> IO Packed

foreign import prim "getBytes" getBytes :: Handle -> Int -> IO Packed

foreign import prim "getSomeBytes" getSomeBytes :: Handle -> Int -> IO Packed

hPut :: Sequence s => Handle -> s -> IO ()
hPut handle items = case view items of
  End -> pure ()
  Chunk chunk rest -> (if isText items then putText else putBytes) handle chunk >> hPut handle rest

hPutStr, hPutStrLn :: Sequence s => Handle -> s -> IO ()
hPutStr = hPut
hPutStrLn handle items = hPut handle (append items (fromPacked newline))

hPutNonBlocking :: Sequence s => Handle -> s -> IO s
hPutNonBlocking handle items = empty <$ hPut handle items

putStr, putStrLn :: Sequence s => s -> IO ()
putStr = hPut stdout
putStrLn = hPutStrLn stdout

hGetLine :: forall s. Sequence s => Handle -> IO s
hGetLine handle = fromPacked <$> if isText (empty :: s) then getTextLine handle else getByteLine handle

getLine :: Sequence s => IO s
getLine = hGetLine stdin

hGetChunk :: Sequence s => Handle -> IO s
hGetChunk handle = fromPacked <$> getTextChunk handle

hGet, hGetSome, hGetNonBlocking :: Sequence s => Handle -> Int -> IO s
hGet = sized "hGet" getBytes
hGetSome = sized "hGetSome" getSomeBytes
hGetNonBlocking = sized "hGetNonBlocking" $ \handle count -> do
  isReady <- hReady handle <|> pure False
  if isReady then getSomeBytes handle count else pure Packed.empty

sized :: Sequence s => String -> (Handle -> Int -> IO Packed) -> Handle -> Int -> IO s
sized location get handle count
  | count >= 0 = fromPacked <$> get handle count
  | otherwise = ioError (IOError (Just handle) IllegalOperation complaint "" Nothing Nothing)
  where
    complaint = location ++ ": illegal ByteString size " ++ showsPrec 9 count ""

hGetContents :: forall s. Sequence s => Handle -> IO s
hGetContents handle = case (isText (empty :: s), isLazy (empty :: s)) of
  (True, False) -> fromPacked <$> getAllText handle
  (False, False) -> (fromPacked <$> getBytes handle maxBound) `finally` hClose handle
  (True, True) -> semiClose handle >> lazily (getTextLazily handle)
  (False, True) -> lazily (getSomeBytes handle (8 * chunkSize))
  where
    lazily :: IO Packed -> IO s
    lazily next = unsafeInterleaveIO $ do
      chunk <- next
      if Packed.isEmpty chunk then empty <$ hClose handle else prepend chunk <$> lazily next

getContents :: Sequence s => IO s
getContents = hGetContents stdin

interact :: Sequence s => (s -> s) -> IO ()
interact respond = getContents >>= putStr . respond

readFile :: forall s. Sequence s => FilePath -> IO s
readFile path = case (isText (empty :: s), isLazy (empty :: s)) of
  (True, _) -> IO.openFile path ReadMode >>= hGetContents
  (False, True) -> IO.openBinaryFile path ReadMode >>= hGetContents
  (False, False) -> IO.withBinaryFile path ReadMode hGetContents

writeFile, appendFile :: Sequence s => FilePath -> s -> IO ()
writeFile = toFile WriteMode
appendFile = toFile AppendMode

toFile :: Sequence s => IOMode -> FilePath -> s -> IO ()
toFile mode path items =
  (if isText items then IO.withFile else IO.withBinaryFile) path mode (`hPut` items)
