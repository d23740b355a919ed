{-# LANGUAGE NoImplicitPrelude #-}

-- | Values as text that could be read back.
module GHC.Show
  ( Show (..), ShowS, shows, showChar, showString, showParen, showSpace, showCommaSpace, showList__
  , showLitChar, showLitString, showSignedInt, intToDigit, asciiTab, appPrec, appPrec1
  ) where

import GHC.Base
import GHC.List
import GHC.Num
import GHC.Real
import GHC.Stack.Types
import GHC.Tuple.Prim
import Thunkbook.Deriving.Show ()
import Thunkbook.Scalar

type ShowS = String -> String

class Show a where
  showsPrec :: Int -> a -> ShowS
  show :: a -> String
  showList :: [a] -> ShowS

  showsPrec _ x rest = show x ++ rest
  show x = showsPrec 0 x ""
  showList xs rest = showList__ shows xs rest
  {-# MINIMAL showsPrec | show #-}

shows :: Show a => a -> ShowS
shows x rest = showsPrec 0 x rest

showChar :: Char -> ShowS
showChar c rest = c : rest

showString :: String -> ShowS
showString text rest = text ++ rest

showParen :: Bool -> ShowS -> ShowS
showParen needed inner rest = if needed then '(' : inner (')' : rest) else inner rest

showSpace, showCommaSpace :: ShowS
showSpace rest = ' ' : rest
showCommaSpace rest = ',' : ' ' : rest

showList__ :: (a -> ShowS) -> [a] -> ShowS
showList__ _ [] rest = '[' : ']' : rest
showList__ showItem (x : xs) rest = '[' : showItem x (afterCommas showItem xs (']' : rest))

showTuple :: [ShowS] -> ShowS
showTuple items rest = '(' : drop 1 (afterCommas id items (')' : rest))

afterCommas :: (a -> ShowS) -> [a] -> ShowS
afterCommas _ [] rest = rest
afterCommas showItem (x : xs) rest = ',' : showItem x (afterCommas showItem xs rest)

-- | The precedence of function application, and the one above it.
appPrec, appPrec1 :: Int
appPrec = 10
appPrec1 = 11

-- Numbers

showSignedInt :: Int -> Int -> ShowS
showSignedInt precedence n rest = showsPrec precedence (toInteger n) rest

intToDigit :: Int -> Char
intToDigit digit
  | digit >= 0 && digit < 10 = unsafeChr (ord '0' + digit)
  | digit >= 10 && digit < 16 = unsafeChr (ord 'a' + digit - 10)
  | otherwise = errorWithoutStackTrace ("Char.intToDigit: not a digit " ++ show digit)

instance Show Int where
  showsPrec = showSignedInt
  show n = showsDecimal n ""

instance Show Integer where
  showsPrec precedence n rest
    | n < 0 && precedence > 6 = '(' : showsDecimal n (')' : rest)
    | otherwise = showsDecimal n rest
  show n = showsDecimal n ""

instance Show Word where
  showsPrec _ = showsDecimal

instance Show Natural where
  showsPrec _ = showsDecimal

instance Show a => Show (Ratio a) where
  showsPrec precedence (x :% y) =
    showParen (precedence > 7) (showsPrec 8 x . showString " % " . showsPrec 8 y)

-- Characters

instance Show Char where
  showsPrec _ '\'' rest = "'\\''" ++ rest
  showsPrec _ c rest = '\'' : showLitChar c ('\'' : rest)
  showList text rest = '"' : showLitString text ('"' : rest)

showLitString :: String -> ShowS
showLitString [] rest = rest
showLitString ('"' : text) rest = '\\' : '"' : showLitString text rest
showLitString (c : text) rest = showLitChar c (showLitString text rest)

showLitChar :: Char -> ShowS
showLitChar c rest
  | c >= ' ' && c < '\DEL' && c /= '\\' = c : rest
  | otherwise = '\\' : showEscape c rest

showEscape :: Char -> ShowS
showEscape c rest
  | c > '\DEL' = showsDecimal c (endEscape (\next -> next >= '0' && next <= '9') rest)
  | c == '\DEL' = "DEL" ++ rest
  | c == '\\' = c : rest
  | c == '\SO' = "SO" ++ endEscape (== 'H') rest
  | c >= '\a' && c <= '\r' = "abtnvfr" !! (ord c - ord '\a') : rest
  | otherwise = asciiTab !! ord c ++ rest

-- | Puts an empty escape before a character that would be read as part of the last one.
endEscape :: (Char -> Bool) -> ShowS
endEscape continues rest@(next : _) | continues next = '\\' : '&' : rest
endEscape _ rest = rest

-- | The names of the characters up to the space.
asciiTab :: [String]
asciiTab =
  [ "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS", "HT", "LF", "VT", "FF", "CR", "SO", "SI"
  , "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB", "CAN", "EM", "SUB", "ESC", "FS", "GS", "RS", "US"
  , "SP"
  ]

-- Data types

instance Show a => Show [a] where
  showsPrec _ = showList

instance Show () where
  showsPrec _ () = showString "()"

instance Show Void where
  showsPrec _ = absurd

instance Show CallStack where
  showsPrec _ = shows . getCallStack

deriving instance Show Bool
deriving instance Show Ordering
deriving instance Show a => Show (Maybe a)
deriving instance Show a => Show (NonEmpty a)
deriving instance Show a => Show (Solo a)
deriving instance Show SrcLoc

instance (Show a, Show b) => Show (a, b) where
  showsPrec _ (a, b) = showTuple [shows a, shows b]

instance (Show a, Show b, Show c) => Show (a, b, c) where
  showsPrec _ (a, b, c) = showTuple [shows a, shows b, shows c]

instance (Show a, Show b, Show c, Show d) => Show (a, b, c, d) where
  showsPrec _ (a, b, c, d) = showTuple [shows a, shows b, shows c, shows d]

instance (Show a, Show b, Show c, Show d, Show e) => Show (a, b, c, d, e) where
  showsPrec _ (a, b, c, d, e) = showTuple [shows a, shows b, shows c, shows d, shows e]

instance (Show a, Show b, Show c, Show d, Show e, Show f) => Show (a, b, c, d, e, f) where
  showsPrec _ (a, b, c, d, e, f) = showTuple [shows a, shows b, shows c, shows d, shows e, shows f]

instance (Show a, Show b, Show c, Show d, Show e, Show f, Show g) => Show (a, b, c, d, e, f, g) where
  showsPrec _ (a, b, c, d, e, f, g) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h) =>
  Show (a, b, c, d, e, f, g, h)
  where
  showsPrec _ (a, b, c, d, e, f, g, h) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i) =>
  Show (a, b, c, d, e, f, g, h, i)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j) =>
  Show (a, b, c, d, e, f, g, h, i, j)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k) =>
  Show (a, b, c, d, e, f, g, h, i, j, k)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j,
       shows k]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
   Show l) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j,
       shows k, shows l]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
   Show l, Show m) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l, m)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j,
       shows k, shows l, shows m]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
   Show l, Show m, Show n) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j,
       shows k, shows l, shows m, shows n]

instance
  (Show a, Show b, Show c, Show d, Show e, Show f, Show g, Show h, Show i, Show j, Show k,
   Show l, Show m, Show n, Show o) =>
  Show (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o)
  where
  showsPrec _ (a, b, c, d, e, f, g, h, i, j, k, l, m, n, o) =
    showTuple
      [shows a, shows b, shows c, shows d, shows e, shows f, shows g, shows h, shows i, shows j,
       shows k, shows l, shows m, shows n, shows o]
