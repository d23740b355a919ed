{-# LANGUAGE NoImplicitPrelude #-}

-- | The state, settings and position of a handle.
module GHC.IO.Handle
  ( Handle, BufferMode (..), hClose, hFlush, hIsEOF, hLookAhead, hShow
  , hIsOpen, hIsClosed, hIsReadable, hIsWritable, hIsSeekable, hIsTerminalDevice
  , hGetBuffering, hSetBuffering, hGetEcho, hSetEcho
  , hGetEncoding, hSetEncoding, hSetBinaryMode, hSetNewlineMode
  , Newline (..), NewlineMode (..)
  , nativeNewline, nativeNewlineMode, noNewlineTranslation, universalNewlineMode
  , SeekMode (..), HandlePosn (..), HandlePosition
  , hSeek, hTell, hGetPosn, hSetPosn, hFileSize, hSetFileSize
  , hWaitForInput, hGetChar, hGetLine, hGetContents, hGetContents', hPutChar, hPutStr
  ) where

import Data.Functor ((<$>))
import Data.Maybe
import GHC.Base
import GHC.Enum
import GHC.IO.Encoding (getLocaleEncoding)
import GHC.IO.Exception
import GHC.IO.Handle.Text
import GHC.IO.Handle.Types
import GHC.IO.IOMode
import GHC.List
import GHC.Num
import GHC.Read
import GHC.Show
import Thunkbook.Encodings

foreign import prim "hClose" hClose :: Handle -> IO ()

foreign import prim "hFlush" hFlush :: Handle -> IO ()

foreign import prim "hIsEOF" hIsEOF :: Handle -> IO Bool

foreign import prim "hLookAhead" hLookAhead :: Handle -> IO Char

foreign import prim "hIsReadable" hIsReadable :: Handle -> IO Bool

foreign import prim "hIsWritable" hIsWritable :: Handle -> IO Bool

foreign import prim "hIsSeekable" hIsSeekable :: Handle -> IO Bool

foreign import prim "hIsTerminalDevice" hIsTerminalDevice :: Handle -> IO Bool

foreign import prim "hGetEcho" hGetEcho :: Handle -> IO Bool

foreign import prim "hSetEcho" hSetEcho :: Handle -> Bool -> IO ()

data State = Open | SemiClosed | Closed
  deriving (Eq)

-- | With the mode and the buffering.
foreign import prim "handleState" handleState :: Handle -> IO (State, IOMode, Int)

foreign import prim "handleName" handleName :: Handle -> String

hIsOpen :: Handle -> IO Bool
hIsOpen handle = (\(state, _, _) -> state == Open) <$> handleState handle

hIsClosed :: Handle -> IO Bool
hIsClosed handle = (\(state, _, _) -> state == Closed) <$> handleState handle

hShow :: Handle -> IO String
hShow handle = describe <$> handleState handle
  where
    describe (Closed, _, _) = "{closed}"
    describe (state, mode, buffering) =
      concat
        [ "{loc=", handleName handle
        , ",type=", if state == SemiClosed then "semi-closed" else showMode mode
        , ",buffering=", showBuffering (toBufferMode buffering), "}"
        ]
    showMode ReadMode = "readable"
    showMode WriteMode = "writable"
    showMode AppendMode = "writable (append)"
    showMode ReadWriteMode = "read-write"
    showBuffering NoBuffering = "none"
    showBuffering LineBuffering = "line"
    showBuffering (BlockBuffering size) = "block (" ++ maybe "2048" show size ++ ")"

foreign import prim "hGetBuffering" getBuffering :: Handle -> IO Int

foreign import prim "hSetBuffering" setBuffering :: Handle -> Int -> IO ()

hGetBuffering :: Handle -> IO BufferMode
hGetBuffering handle = toBufferMode <$> getBuffering handle

toBufferMode :: Int -> BufferMode
toBufferMode 0 = NoBuffering
toBufferMode (-1) = LineBuffering
toBufferMode (-2) = BlockBuffering Nothing
toBufferMode size = BlockBuffering (Just size)

hSetBuffering :: Handle -> BufferMode -> IO ()
hSetBuffering handle NoBuffering = setBuffering handle 0
hSetBuffering handle LineBuffering = setBuffering handle (-1)
hSetBuffering handle (BlockBuffering Nothing) = setBuffering handle (-2)
hSetBuffering handle (BlockBuffering (Just size))
  | size > 0 = setBuffering handle size
  | otherwise =
      ioError (IOError (Just handle) InvalidArgument "hSetBuffering" reason Nothing (Just (handleName handle)))
  where
    reason = "illegal buffer size " ++ showsPrec 9 size ""

foreign import prim "hGetEncoding" getEncoding :: Handle -> IO String

foreign import prim "hSetEncoding" setEncoding :: Handle -> String -> IO ()

hGetEncoding :: Handle -> IO (Maybe TextEncoding)
hGetEncoding handle = encodingNamed <$> getEncoding handle

hSetEncoding :: Handle -> TextEncoding -> IO ()
hSetEncoding handle = setEncoding handle . runtimeName

hSetBinaryMode :: Handle -> Bool -> IO ()
hSetBinaryMode handle isBinary = do
  if isBinary then setEncoding handle "binary" else getLocaleEncoding >>= hSetEncoding handle
  hSetNewlineMode handle noNewlineTranslation

foreign import prim "setInputNewline" setInputNewline :: Handle -> Bool -> IO ()

foreign import prim "setOutputNewline" setOutputNewline :: Handle -> Bool -> IO ()

hSetNewlineMode :: Handle -> NewlineMode -> IO ()
hSetNewlineMode handle (NewlineMode input output) = do
  setInputNewline handle (input == CRLF)
  setOutputNewline handle (output == CRLF)

foreign import prim "hTell" hTell :: Handle -> IO Integer

foreign import prim "hSeek" hSeek :: Handle -> SeekMode -> Integer -> IO ()

foreign import prim "hFileSize" hFileSize :: Handle -> IO Integer

foreign import prim "hSetFileSize" hSetFileSize :: Handle -> Integer -> IO ()

-- | The runtime knows these by their order.
data SeekMode = AbsoluteSeek | RelativeSeek | SeekFromEnd
  deriving (Eq, Ord, Enum, Read, Show)

type HandlePosition = Integer

data HandlePosn = HandlePosn Handle HandlePosition
  deriving (Eq)

instance Show HandlePosn where
  show (HandlePosn handle position) = show handle ++ " at position " ++ show position

hGetPosn :: Handle -> IO HandlePosn
hGetPosn handle = HandlePosn handle <$> hTell handle

hSetPosn :: HandlePosn -> IO ()
hSetPosn (HandlePosn handle position) = hSeek handle AbsoluteSeek position
