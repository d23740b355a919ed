-- | What to do about bytes that are not valid text.
module Data.Text.Encoding.Error
  ( UnicodeException (..), OnError, OnDecodeError, OnEncodeError
  , lenientDecode, strictDecode, strictEncode, ignore, replace
  ) where

import Control.DeepSeq
import Control.Exception.Base (Exception, throw)
import Data.Word (Word8)
import Numeric (showHex)

data UnicodeException = DecodeError String (Maybe Word8) | EncodeError String (Maybe Char)
  deriving (Eq)

instance Show UnicodeException where
  show (DecodeError reason byte) = describe "decode" "byte" reason (fromEnum <$> byte)
  show (EncodeError reason character) = describe "encode" "character" reason (fromEnum <$> character)

describe :: String -> String -> String -> Maybe Int -> String
describe verb noun reason culprit = "Cannot " ++ verb ++ " " ++ maybe "input" named culprit ++ ": " ++ reason
  where
    named code = noun ++ " '\\x" ++ showHex code "'"

instance Exception UnicodeException

instance NFData UnicodeException where
  rnf (DecodeError reason byte) = rnf reason `seq` liftRnf rwhnf byte
  rnf (EncodeError reason character) = rnf (reason, character)

-- | Takes a description and the culprit, and gives its replacement, if any.
type OnError a b = String -> Maybe a -> Maybe b

type OnDecodeError = OnError Word8 Char

type OnEncodeError = OnError Char Word8

lenientDecode :: OnDecodeError
lenientDecode = replace '\xFFFD'

strictDecode :: OnDecodeError
strictDecode reason = throw . DecodeError reason

strictEncode :: OnEncodeError
strictEncode reason = throw . EncodeError reason

ignore :: OnError a b
ignore _ _ = Nothing

replace :: b -> OnError a b
replace substitute _ _ = Just substitute
