-- | Parse errors: a position, and what was found and expected there.
module Text.Parsec.Error
  ( Message (..), messageString
  , ParseError, errorPos, errorMessages, errorIsUnknown, showErrorMessages
  , newErrorMessage, newErrorUnknown, addErrorMessage, setErrorPos, setErrorMessage, mergeError
  ) where

import Control.Exception (Exception)
import Data.Function (on)
import Data.List (intercalate, nub, sort)
import Data.Ord (comparing)
import Text.Parsec.Pos (SourcePos)

-- | Messages are compared by their constructors alone.
data Message = SysUnExpect !String | UnExpect !String | Expect !String | Message !String

instance Enum Message where
  fromEnum (SysUnExpect _) = 0
  fromEnum (UnExpect _) = 1
  fromEnum (Expect _) = 2
  fromEnum (Message _) = 3
  toEnum _ = error "toEnum is undefined for Message"

instance Eq Message where
  (==) = (==) `on` fromEnum

instance Ord Message where
  compare = comparing fromEnum

messageString :: Message -> String
messageString (SysUnExpect text) = text
messageString (UnExpect text) = text
messageString (Expect text) = text
messageString (Message text) = text

data ParseError = ParseError !SourcePos [Message]

instance Eq ParseError where
  (==) = (==) `on` \failure -> (errorPos failure, map messageString (errorMessages failure))

instance Show ParseError where
  show failure = show (errorPos failure) ++ ":" ++ inEnglish (errorMessages failure)
    where
      inEnglish = showErrorMessages "or" "unknown parse error" "expecting" "unexpected" "end of input"

instance Exception ParseError

errorPos :: ParseError -> SourcePos
errorPos (ParseError position _) = position

errorMessages :: ParseError -> [Message]
errorMessages (ParseError _ messages) = sort messages

errorIsUnknown :: ParseError -> Bool
errorIsUnknown (ParseError _ messages) = null messages

newErrorUnknown :: SourcePos -> ParseError
newErrorUnknown position = ParseError position []

newErrorMessage :: Message -> SourcePos -> ParseError
newErrorMessage message position = ParseError position [message]

addErrorMessage :: Message -> ParseError -> ParseError
addErrorMessage message (ParseError position messages) = ParseError position (message : messages)

-- | Replaces the messages of the same sort.
setErrorMessage :: Message -> ParseError -> ParseError
setErrorMessage message (ParseError position messages) =
  ParseError position (message : filter (/= message) messages)

setErrorPos :: SourcePos -> ParseError -> ParseError
setErrorPos position (ParseError _ messages) = ParseError position messages

-- | Prefers an error that says something, and then the one that got further.
mergeError :: ParseError -> ParseError -> ParseError
mergeError first@(ParseError position earlier) second@(ParseError _ later) =
  case comparing (\failure -> (not (errorIsUnknown failure), errorPos failure)) first second of
    GT -> first
    LT -> second
    EQ -> ParseError position (earlier ++ later)

-- | Takes the words for "or", an unknown error, "expecting", "unexpected" and the end of input.
showErrorMessages :: String -> String -> String -> String -> String -> [Message] -> String
showErrorMessages orWord unknown expecting unexpected endOfInput messages
  | null messages = unknown
  | otherwise = concatMap ('\n' :) (distinct [found, refused, wanted, others])
  where
    refusals = [text | UnExpect text <- messages]
    found = case [text | SysUnExpect text <- messages] of
      text : _ | null refusals -> unexpected ++ " " ++ if null text then endOfInput else text
      _ -> ""
    refused = listing (unexpected ++ " ") refusals
    wanted = listing (expecting ++ " ") [text | Expect text <- messages]
    others = listing "" [text | Message text <- messages]
    distinct = nub . filter (not . null)
    listing opening texts = case distinct texts of
      [] -> ""
      [only] -> opening ++ only
      several -> opening ++ intercalate ", " (init several) ++ " " ++ orWord ++ " " ++ last several
