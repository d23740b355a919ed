import Control.Monad
import qualified Data.ByteString as B
import GHC.IO.Encoding (getLocaleEncoding, setLocaleEncoding)
import System.Directory
import System.IO

main :: IO ()
main = do
  withFile "f" ReadWriteMode $ \h -> do
    hPutStr h "héllo\nworld\n"
    hTell h >>= print
    hSeek h AbsoluteSeek 0
    hGetLine h >>= print
    hTell h >>= print
    hPutStr h "W"
    hLookAhead h >>= print
    hSeek h SeekFromEnd (-2)
    hGetChar h >>= print
    hSeek h RelativeSeek (-5)
    hGetLine h >>= print
    hIsEOF h >>= print
    hSetFileSize h 3
    hFileSize h >>= print

  h <- openFile "held" WriteMode
  hPutStr h "buffered"
  getFileSize "held" >>= print
  hSetBuffering h LineBuffering
  hPutStr h "\nmore"
  getFileSize "held" >>= print
  hClose h

  forM_ [utf8, utf8_bom, utf16, utf16le, utf16be, utf32, utf32le, utf32be] $ \encoding -> do
    withFile "e" WriteMode $ \w -> hSetEncoding w encoding >> hPutStr w "é\n\x1F600\x0A0A"
    B.readFile "e" >>= print . B.unpack
    withFile "e" ReadMode $ \r -> do
      hSetEncoding r encoding
      first <- hGetLine r
      rest <- hGetContents' r
      print (encoding, first, rest)

  withFile "crlf" WriteMode $ \w -> hSetNewlineMode w (NewlineMode CRLF CRLF) >> hPutStr w "a\nb\rc\n\n"
  readFile' "crlf" >>= print
  withFile "crlf" ReadMode $ \r -> do
    hSetNewlineMode r universalNewlineMode
    replicateM 2 (hGetChar r) >>= print
    hGetContents' r >>= print
  withBinaryFile "f" ReadMode $ \r -> hGetEncoding r >>= print >> hGetContents' r >>= print

  let long = concat (replicate 30000 "aé€\x1F600")
  writeFile "long" long
  readFile "long" >>= print . (== long)
  withFile "long" ReadMode hGetLine >>= print . length

  setLocaleEncoding latin1
  getLocaleEncoding >>= print
  readFile "f" >>= print
