-- | The shape of a shown value, found from its brackets, commas and quotes alone.
module Thunkbook.PrettySimple.Shape (Shape (..), shapesOf) where

import Data.Char (isAlpha, isAlphaNum, isDigit)

data Shape
  = -- | The two brackets, and the items between the commas.
    Group Char Char [[Shape]]
  | -- | The quote, and the text inside it with its escapes.
    Quoted Char String
  | Number String
  | Plain String

-- | As in the real package, a comma or a closing bracket that belongs to no group ends the text.
shapesOf :: String -> [Shape]
shapesOf = fst . nextItem

stops :: [Char]
stops = ",)]}"

-- | The shapes before the first of 'stops' that is outside all brackets and quotes.
nextItem :: String -> ([Shape], String)
nextItem input = case input of
  c : rest
    | c `elem` stops -> ([], input)
    | Just close <- lookup c (zip "([{" ")]}") -> continue (Group c close) (itemsUntil close rest)
    | c `elem` "\"'" -> continue (Quoted c) (quotedUntil c rest)
    | isDigit c -> continue Number (span (\next -> isDigit next || next == '.') input)
    | otherwise -> continue Plain (plain input)
  [] -> ([], "")
  where
    continue make ~(part, rest) = let (later, after) = nextItem rest in (make part : later, after)
    -- A digit or a prime within a name starts nothing.
    plain text@(c : rest)
      | isAlpha c || c == '_' = let (name, after) = span (\next -> isAlphaNum next || next `elem` "_'") text in name `before` plain after
      | not (isDigit c || c `elem` stops ++ "([{\"'") = [c] `before` plain rest
    plain text = ("", text)

before :: [a] -> ([a], String) -> ([a], String)
before front ~(back, rest) = (front ++ back, rest)

itemsUntil :: Char -> String -> ([[Shape]], String)
itemsUntil close input = case nextItem input of
  (item, stop : rest) | stop /= close -> [item | not (null item)] `before` itemsUntil close rest
  (item, rest) -> ([item | not (null item)], drop 1 rest)

quotedUntil :: Char -> String -> (String, String)
quotedUntil quote input = case input of
  '\\' : c : rest -> ['\\', c] `before` quotedUntil quote rest
  c : rest | c /= quote -> [c] `before` quotedUntil quote rest
  _ -> ("", drop 1 input)
