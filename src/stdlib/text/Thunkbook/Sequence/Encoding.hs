-- | Between text and bytes, strict or lazy.
module Thunkbook.Sequence.Encoding
  ( Codec, utf8, utf16LE, utf16BE, utf32LE, utf32BE, encode, decode, decodeChunk, decodeAscii, tryDecoding
  ) where

import Control.Exception.Base (evaluate, try)
import Data.Maybe (maybeToList)
import Data.Text.Encoding.Error
import GHC.IO.Unsafe (unsafePerformIO)
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence (Sequence, View (..))
import Thunkbook.Sequence qualified as S

data Codec = Codec
  { runtimeName :: String
  , -- | The bytes in a code unit.
    unit :: Int
  , complaint :: String
  }

-- | Takes the module that errors name.
utf8 :: String -> Codec
utf8 home = Codec "utf8" 1 (home ++ ": Invalid UTF-8 stream")

utf16LE, utf16BE, utf32LE, utf32BE :: Codec
utf16LE = wide "utf16le" 2 "16LE"
utf16BE = wide "utf16be" 2 "16BE"
utf32LE = wide "utf32le" 4 "32LE"
utf32BE = wide "utf32be" 4 "32BE"

wide :: String -> Int -> String -> Codec
wide name size form =
  Codec name size ("Data.Text.Internal.Encoding.Fusion.streamUtf" ++ form ++ ": Invalid UTF-" ++ form ++ " stream")

encode :: (Sequence text, Sequence bytes) => Codec -> text -> bytes
encode codec = S.mapChunks (Packed.encode (runtimeName codec))

decode :: (Sequence bytes, Sequence text) => Codec -> OnDecodeError -> bytes -> text
decode codec onError = S.fromChunks . go Packed.empty
  where
    go unfinished bytes = case S.view bytes of
      End -> fst (decodeChunk codec onError True unfinished)
      Chunk chunk rest -> case decodeChunk codec onError False (Packed.append unfinished chunk) of
        (pieces, left) -> pieces ++ go left rest

-- | Unless the chunk is the last, a character that it cuts short is handed back.
decodeChunk :: Codec -> OnDecodeError -> Bool -> Packed -> ([Packed], Packed)
decodeChunk codec onError isLast = go
  where
    go bytes
      | Packed.isEmpty rest || (not isLast && couldContinue codec rest) = ([text], rest)
      | otherwise = let (pieces, left) = go (Packed.from (unit codec) rest) in (text : substitute : pieces, left)
      where
        (text, used) = Packed.decode (runtimeName codec) bytes
        rest = Packed.from used bytes
        culprit = if unit codec == 1 then Just (Packed.at rest 0) else Nothing
        substitute = Packed.fromList (map safe (maybeToList (onError (complaint codec) culprit)))
    safe character = if character >= '\xD800' && character < '\xE000' then '\xFFFD' else character

-- | Whether bytes that do not decode may be the start of a character.
couldContinue :: Codec -> Packed -> Bool
couldContinue codec bytes = case Packed.toListThen bytes [] :: [Int] of
  first : others | unit codec == 1 -> length (take 4 others) < needed first && all isContinuation others
  _ -> Packed.units bytes < 4
  where
    needed first = if first > 0xF4 then 0 else length (filter (<= first) [0xC2, 0xE0, 0xF0])
    isContinuation byte = byte >= 0x80 && byte < 0xC0

decodeAscii :: (Sequence bytes, Sequence text) => bytes -> text
decodeAscii = S.mapChunks $ \chunk -> case Packed.prefixLength (< '\x80') chunk of
  valid
    | valid == Packed.units chunk -> chunk
    | otherwise ->
        error ("decodeASCII: detected non-ASCII codepoint " ++ show (Packed.at chunk valid :: Int) ++ " at position " ++ show valid)

tryDecoding :: Sequence text => text -> Either UnicodeException text
tryDecoding text = unsafePerformIO (try (text <$ evaluate (length (S.toChunks text))))
