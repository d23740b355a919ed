{-# LANGUAGE NoImplicitPrelude #-}

-- | Reading and writing characters, lines and whole contents.
module GHC.IO.Handle.Text
  ( hWaitForInput, hGetChar, hGetLine, hGetContents, hGetContents', hPutChar, hPutStr, hPutStrLn
  ) where

import GHC.Base
import GHC.IO.Handle.Types
import GHC.IO.Unsafe
import GHC.Num

foreign import prim "hGetChar" hGetChar :: Handle -> IO Char

foreign import prim "hGetLine" hGetLine :: Handle -> IO String

foreign import prim "hPutChar" hPutChar :: Handle -> Char -> IO ()

foreign import prim "putString" putString :: Handle -> String -> Bool -> IO ()

hPutStr :: Handle -> String -> IO ()
hPutStr handle text = putString handle text False

hPutStrLn :: Handle -> String -> IO ()
hPutStrLn handle text = putString handle text True

foreign import prim "semiClose" semiClose :: Handle -> IO ()

-- | The next characters followed by the given list, or the empty list at the end of the input.
foreign import prim "prependChunk" prependChunk :: Handle -> String -> IO String

hGetContents :: Handle -> IO String
hGetContents handle = semiClose handle >> remainder handle

remainder :: Handle -> IO String
remainder handle = unsafeInterleaveIO (remainder handle >>= prependChunk handle)

hGetContents' :: Handle -> IO String
hGetContents' handle = do
  contents <- hGetContents handle
  foldr (\_ rest -> rest) (pure contents) contents

foreign import prim "hasInput" hasInput :: Handle -> IO Bool

foreign import prim "awaitInput" awaitInput :: Handle -> Int -> IO ()

foreign import prim "hLookAhead" lookAhead :: Handle -> IO Char

-- | The host hands over even waiting input asynchronously, so it is given two milliseconds at least.
hWaitForInput :: Handle -> Int -> IO Bool
hWaitForInput handle milliseconds = do
  isThere <- hasInput handle
  if isThere || milliseconds < 0
    then True <$ lookAhead handle
    else awaitInput handle (1000 * max 2 milliseconds) >> hasInput handle
