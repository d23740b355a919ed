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

shapesOf :: String -> [Shape]
shapesOf = fst . shapesUntil ""

-- | The shapes before the first of some characters that is outside all brackets and quotes.
shapesUntil :: [Char] -> String -> ([Shape], String)
shapesUntil stops input = case input of
  c : rest
    | c `elem` stops -> ([], input)
    | Just close <- lookup c (zip "([{" ")]}") -> continue (Group c close) (itemsUntil close rest)
    | c `elem` "\"'" -> continue (Quoted c) (quotedUntil c rest)
    | isDigit c -> continue Number (span (\next -> isDigit next || next == '.') input)
    | otherwise -> continue Plain (plain input)
  [] -> ([], "")
  where
    continue make ~(part, rest) = let (later, after) = shapesUntil stops rest in (make part : later, after)
    -- A digit or a prime within a name starts nothing.
    plain text@(c : rest)
      | isAlpha c = let (name, after) = span (\next -> isAlphaNum next || next `elem` "_'") text in name `before` plain after
      | not (isDigit c || c `elem` stops ++ "([{\"'") = [c] `before` plain rest
    plain text = ("", text)

before :: [a] -> ([a], String) -> ([a], String)
before front ~(back, rest) = (front ++ back, rest)

itemsUntil :: Char -> String -> ([[Shape]], String)
itemsUntil close input = case shapesUntil [',', close] input of
  (item, ',' : rest) -> [item] `before` itemsUntil close rest
  (item, rest) -> ([item | not (null item)], drop 1 rest)

quotedUntil :: Char -> String -> (String, String)
quotedUntil quote input = case input of
  '\\' : c : rest -> ['\\', c] `before` quotedUntil quote rest
  c : rest | c /= quote -> [c] `before` quotedUntil quote rest
  _ -> ("", drop 1 input)
