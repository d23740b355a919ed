-- | Formatting in the manner of C's @printf@, with any number of arguments.
module Text.Printf
  ( printf, hPrintf, PrintfArg (..), FieldFormatter, FieldFormat (..), FormatAdjustment (..), FormatSign (..)
  , vFmt, ModifierParser, FormatParse (..), formatString, formatChar, formatInt, formatInteger, formatRealFloat
  , errorBadFormat, errorShortFormat, errorMissingArgument, errorBadArgument, perror
  , PrintfType, HPrintfType, IsChar (..)
  ) where

import Data.Foldable (foldl')
import Data.Maybe
import Data.OldList (stripPrefix)
import GHC.Base (ord)
import GHC.Int
import GHC.Num (Natural)
import GHC.Unicode
import GHC.Word
import Numeric
import System.IO
import Thunkbook.FloatStyles

printf :: PrintfType r => String -> r
printf template = spr template []

hPrintf :: HPrintfType r => Handle -> String -> r
hPrintf handle template = hspr handle template []

-- Gathering the arguments, in reverse

data Argument = Argument ModifierParser FieldFormatter

argument :: PrintfArg a => a -> Argument
argument x = Argument (parseFormat x) (formatArg x)

class PrintfType t where
  spr :: String -> [Argument] -> t

instance IsChar c => PrintfType [c] where
  spr template = map fromChar . render template . reverse

instance (a ~ ()) => PrintfType (IO a) where
  spr = hspr stdout

instance (PrintfArg a, PrintfType r) => PrintfType (a -> r) where
  spr template arguments x = spr template (argument x : arguments)

class HPrintfType t where
  hspr :: Handle -> String -> [Argument] -> t

instance (a ~ ()) => HPrintfType (IO a) where
  hspr handle template = hPutStr handle . render template . reverse

instance (PrintfArg a, HPrintfType r) => HPrintfType (a -> r) where
  hspr handle template arguments x = hspr handle template (argument x : arguments)

class IsChar c where
  toChar :: c -> Char
  fromChar :: Char -> c

instance IsChar Char where
  toChar c = c
  fromChar c = c

-- Reading the template

data FormatAdjustment = LeftAdjust | ZeroPad

data FormatSign = SignPlus | SignSpace

data FieldFormat = FieldFormat
  { fmtWidth :: Maybe Int
  , fmtPrecision :: Maybe Int
  , fmtAdjust :: Maybe FormatAdjustment
  , fmtSign :: Maybe FormatSign
  , fmtAlternate :: Bool
  , fmtModifiers :: String
  , fmtChar :: Char
  }

data FormatParse = FormatParse {fpModifiers :: String, fpChar :: Char, fpRest :: String}

type FieldFormatter = FieldFormat -> ShowS

type ModifierParser = String -> FormatParse

render :: String -> [Argument] -> String
render [] arguments = if null arguments then [] else errorShortFormat
render ('%' : '%' : template) arguments = '%' : render template arguments
render ('%' : template) arguments = renderField template arguments
render (c : template) arguments = c : render template arguments

-- | From just after a percent sign: flags, width, precision, modifiers and the conversion.
renderField :: String -> [Argument] -> String
renderField template arguments = case forValue of
  [] -> errorMissingArgument
  Argument parse format : others -> case parse afterPrecision of
    FormatParse modifiers conversion rest -> format (field modifiers conversion) (render rest others)
  where
    (flags, afterFlags) = span (`elem` "-+ 0#") template
    (width, afterWidth, forPrecision) = amount afterFlags arguments
    (precision, afterPrecision, forValue) = case afterWidth of
      '.' : rest -> let (given, after, left) = amount rest forPrecision in (Just (fromMaybe 0 given), after, left)
      _ -> (Nothing, afterWidth, forPrecision)
    field = FieldFormat (fmap abs width) (precision >>= nonNegative) adjustment sign ('#' `elem` flags)
    nonNegative n = if n < 0 then Nothing else Just n
    adjustment
      | '-' `elem` flags || any (< 0) width = Just LeftAdjust
      | '0' `elem` flags = Just ZeroPad
      | otherwise = Nothing
    sign
      | '+' `elem` flags = Just SignPlus
      | ' ' `elem` flags = Just SignSpace
      | otherwise = Nothing

-- | A width or a precision. A star takes it from the arguments.
amount :: String -> [Argument] -> (Maybe Int, String, [Argument])
amount ('*' : _) [] = errorMissingArgument
amount ('*' : rest) (Argument _ format : others) =
  (Just (read (format (FieldFormat Nothing Nothing Nothing Nothing False "" 'd') "")), rest, others)
amount template arguments = case span isDigit template of
  ([], _) -> (Nothing, template, arguments)
  (digits, rest) -> (Just (foldl' (\total c -> 10 * total + ord c - ord '0') 0 digits), rest, arguments)

conversionAfter :: String -> ModifierParser
conversionAfter modifiers (conversion : rest) = FormatParse modifiers conversion rest
conversionAfter _ [] = errorShortFormat

-- | The modifiers of a whole number with the widths that they stand for, longer spellings first.
sizeModifiers :: [(String, Int)]
sizeModifiers = [("hh", 8), ("h", 16), ("ll", 64), ("l", 32), ("L", 64)]

parseSized :: a -> ModifierParser
parseSized _ template =
  fromMaybe (conversionAfter "" template) . listToMaybe $
    [conversionAfter name rest | (name, _) <- sizeModifiers, Just rest <- [stripPrefix name template]]

-- | Gives @%v@ its meaning for one type.
vFmt :: Char -> FieldFormat -> FieldFormat
vFmt conversion field = if fmtChar field == 'v' then field {fmtChar = conversion} else field

-- Formatting one argument

class PrintfArg a where
  formatArg :: a -> FieldFormatter
  parseFormat :: a -> ModifierParser

  parseFormat _ = conversionAfter ""
  {-# MINIMAL formatArg #-}

instance PrintfArg Char where
  formatArg = formatChar
  parseFormat = parseSized

instance IsChar c => PrintfArg [c] where
  formatArg = formatString

instance PrintfArg Double where
  formatArg = formatRealFloat

instance PrintfArg Float where
  formatArg = formatRealFloat

instance PrintfArg Integer where
  formatArg = formatInteger
  parseFormat = parseSized

instance PrintfArg Natural where
  formatArg = formatInteger . toInteger
  parseFormat = parseSized

instance PrintfArg Int where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Int8 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Int16 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Int32 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Int64 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Word where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Word8 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Word16 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Word32 where
  formatArg = formatInt
  parseFormat = parseSized

instance PrintfArg Word64 where
  formatArg = formatInt
  parseFormat = parseSized

-- | Fills the field round a sign or prefix and what follows it.
padded :: FieldFormat -> String -> String -> ShowS
padded field prefix body = showString $ case fmtAdjust field of
  Just LeftAdjust -> prefix ++ body ++ filling ' '
  Just ZeroPad -> prefix ++ filling '0' ++ body
  Nothing -> filling ' ' ++ prefix ++ body
  where
    filling = replicate (maybe 0 (subtract (length prefix + length body)) (fmtWidth field))

signOf :: FieldFormat -> Bool -> String
signOf field isNegative = case fmtSign field of
  _ | isNegative -> "-"
  Just SignPlus -> "+"
  Just SignSpace -> " "
  Nothing -> ""

formatString :: IsChar a => [a] -> FieldFormatter
formatString text field = case fmtChar (vFmt 's' field) of
  's' -> padded field "" (maybe id take (fmtPrecision field) (map toChar text))
  other -> errorBadFormat other

formatChar :: Char -> FieldFormatter
formatChar c = formatInt (ord c) . vFmt 'c'

formatInt :: forall a. (Integral a, Bounded a) => a -> FieldFormatter
formatInt x = formatWhole (Just (-2 * toInteger (minBound :: a))) (toInteger x)

formatInteger :: Integer -> FieldFormatter
formatInteger = formatWhole Nothing

-- | Takes what must be added to a negative number of the type to read its bits without a sign.
formatWhole :: Maybe Integer -> Integer -> FieldFormatter
formatWhole ownModulus x field = case fmtChar (vFmt 'd' field) of
  conversion | conversion `elem` "di" -> number (signOf field (x < 0)) (show (abs x))
  'u' -> number "" (show unsigned)
  'b' -> number (marked "0b") (showBin unsigned "")
  'o' -> number (marked "0") (showOct unsigned "")
  'x' -> number (marked "0x") (showHex unsigned "")
  'X' -> number (marked "0X") (map toUpper (showHex unsigned ""))
  'c' | isCharacter -> padded field "" [toEnum (fromInteger x)]
  'c' -> perror "illegal char conversion"
  other -> errorBadFormat other
  where
    isCharacter = x >= 0 && x <= 0x10FFFF && isNothing (fmtPrecision field) && null (fmtModifiers field)
    marked prefix = if fmtAlternate field && x /= 0 then prefix else ""
    modulus = maybe ownModulus (Just . (2 ^)) (lookup (fmtModifiers field) sizeModifiers)
    unsigned = if x >= 0 then x else maybe errorBadArgument (x `mod`) modulus
    number prefix digits = case (fmtPrecision field, fmtAdjust field) of
      (Nothing, _) -> padded field prefix digits
      (Just least, Just ZeroPad) -> padded field {fmtAdjust = Nothing} prefix (atLeast least digits)
      (Just least, _) -> padded field prefix (atLeast least digits)
    atLeast 0 "0" = ""
    atLeast least digits = replicate (least - length digits) '0' ++ digits

formatRealFloat :: RealFloat a => a -> FieldFormatter
formatRealFloat x field = case lookup (toLower conversion) styles of
  Nothing -> errorBadFormat conversion
  Just style -> padded field (signOf field (x < 0 || isNegativeZero x)) (cased (body style))
  where
    conversion = fmtChar (vFmt 'g' field)
    styles = [('e', Scientific), ('f', Positional), ('g', General)]
    cased = if isUpper conversion then map toUpper else id
    body style = formatFloat style (fmtAlternate field) (fmtPrecision field) (abs x)

-- Errors

perror :: String -> a
perror message = errorWithoutStackTrace ("printf: " ++ message)

errorBadFormat :: Char -> a
errorBadFormat conversion = perror ("bad formatting char " ++ show conversion)

errorShortFormat, errorMissingArgument, errorBadArgument :: a
errorShortFormat = perror "formatting string ended prematurely"
errorMissingArgument = perror "argument list ended prematurely"
errorBadArgument = perror "bad argument"
