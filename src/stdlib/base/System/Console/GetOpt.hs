-- | Command-line options, in the manner of GNU's getopt.
module System.Console.GetOpt
  ( getOpt, getOpt', usageInfo, ArgOrder (..), OptDescr (..), ArgDescr (..)
  ) where

import Data.List (intercalate, isPrefixOf)

-- | What becomes of the words that are not options.
data ArgOrder a = RequireOrder | Permute | ReturnInOrder (String -> a)
  deriving (Functor)

-- | The short names, the long names, the argument and the explanation.
data OptDescr a = Option [Char] [String] (ArgDescr a) String
  deriving (Functor)

data ArgDescr a = NoArg a | ReqArg (String -> a) String | OptArg (Maybe String -> a) String
  deriving (Functor)

-- Describing

usageInfo :: String -> [OptDescr a] -> String
usageInfo header options = unlines (header : map render rows)
  where
    rows = concatMap rowsOf options
    (shorts, longs, _) = unzip3 rows
    render (short, long, explanation) = concatMap ("  " ++) [padTo shorts short, padTo longs long, explanation]
    padTo column cell = take (maximum (map length column)) (cell ++ repeat ' ')

rowsOf :: OptDescr a -> [(String, String, String)]
rowsOf (Option letters names argument explanation) =
  (shorts, longs, concat (take 1 explained)) : [("", "", line) | line <- drop 1 explained]
  where
    explained = lines explanation
    shorts = intercalate ", " ['-' : letter : afterShort | letter <- letters]
    longs = intercalate ", " ["--" ++ name ++ afterLong | name <- names]
    (afterShort, afterLong) = case argument of
      NoArg _ -> ("", "")
      ReqArg _ what -> (' ' : what, '=' : what)
      OptArg _ what -> ("[" ++ what ++ "]", "[=" ++ what ++ "]")

-- Reading

data Found a = Flag a | Operand String | Unrecognised String | Complaint String

-- | Gives the options, the other words and the errors.
getOpt :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String])
getOpt order options arguments = (flags, operands, complaints ++ map refuse unrecognised)
  where
    (flags, operands, unrecognised, complaints) = getOpt' order options arguments
    refuse word = "unrecognized option `" ++ word ++ "'\n"

-- | Gives the unrecognised options apart, before the errors.
getOpt' :: ArgOrder a -> [OptDescr a] -> [String] -> ([a], [String], [String], [String])
getOpt' order options arguments =
  ( [flag | Flag flag <- found]
  , [word | Operand word <- found]
  , [word | Unrecognised word <- found]
  , [message | Complaint message <- found]
  )
  where
    found = scan arguments
    operand word = case order of
      ReturnInOrder wrap -> Flag (wrap word)
      _ -> Operand word
    continue (item, rest) = item : scan rest

    scan [] = []
    scan ("--" : rest) = map operand rest
    scan (('-' : '-' : text) : rest) = continue (longOption options text rest)
    scan (('-' : letter : text) : rest) = continue (shortOption options letter text rest)
    scan remaining | RequireOrder <- order = map Operand remaining
    scan (word : rest) = operand word : scan rest

-- | Any unambiguous start of a name will do. Gives the words that remain too.
longOption :: [OptDescr a] -> String -> [String] -> (Found a, [String])
longOption options text rest = case if null exact then named (name `isPrefixOf`) else exact of
  [] -> (Unrecognised ("--" ++ text), rest)
  [Option _ _ argument _] -> case (argument, attached) of
    (NoArg flag, "") -> (Flag flag, rest)
    (NoArg _, _) -> (complain written "doesn't allow an argument\n", rest)
    (_, "") -> withArgument written argument Nothing rest
    (_, _ : value) -> withArgument written argument (Just value) rest
  several -> (ambiguous written several, rest)
  where
    (name, attached) = break (== '=') text
    written = "--" ++ name
    named fits = [option | option@(Option _ names _ _) <- options, any fits names]
    exact = named (name ==)

-- | Takes a letter and the text after it, which is its argument or further letters.
shortOption :: [OptDescr a] -> Char -> String -> [String] -> (Found a, [String])
shortOption options letter text rest = case [option | option@(Option letters _ _ _) <- options, letter `elem` letters] of
  [] -> (Unrecognised written, further)
  [Option _ _ (NoArg flag) _] -> (Flag flag, further)
  [Option _ _ argument _] -> withArgument written argument (if null text then Nothing else Just text) rest
  several -> (ambiguous written several, rest)
  where
    written = ['-', letter]
    further = ['-' : text | not (null text)] ++ rest

-- | Takes the text that is attached to the option, if there is any.
withArgument :: String -> ArgDescr a -> Maybe String -> [String] -> (Found a, [String])
withArgument _ (NoArg flag) _ rest = (Flag flag, rest)
withArgument _ (OptArg wrap _) attached rest = (Flag (wrap attached), rest)
withArgument _ (ReqArg wrap _) (Just value) rest = (Flag (wrap value), rest)
withArgument _ (ReqArg wrap _) Nothing (value : rest) = (Flag (wrap value), rest)
withArgument written (ReqArg _ what) Nothing [] = (complain written ("requires an argument " ++ what ++ "\n"), [])

ambiguous :: String -> [OptDescr a] -> Found a
ambiguous written = complain written . usageInfo "is ambiguous; could be one of:"

complain :: String -> String -> Found a
complain written problem = Complaint ("option `" ++ written ++ "' " ++ problem)
