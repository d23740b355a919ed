{-# LANGUAGE NoImplicitPrelude #-}

-- | The functions of "Data.List" that the Prelude and the modules below it need.
module Data.OldList
  ( module GHC.List, lines, unlines, words, unwords, intersperse, intercalate
  , isPrefixOf, isSuffixOf, isInfixOf, stripPrefix, dropWhileEnd, tails, find, unfoldr
  ) where

import Data.Maybe
import GHC.Base
import GHC.List
import GHC.Num
import GHC.Unicode

lines :: String -> [String]
lines [] = []
lines text = let (line, rest) = splitLine text in line : lines rest

-- | A line and what follows it. Walking a stretch twice costs less than a lazy pair for each
-- character would, and a pair for each stretch lets go of a very long line as it is read.
splitLine :: String -> (String, String)
splitLine text = (copy stretch text, rest)
  where
    stretch = 200 :: Int
    (more, rest) = skip stretch text
    copy :: Int -> String -> String
    copy 0 _ = more
    copy n (c : cs) | c /= '\n' = c : copy (n - 1) cs
    copy _ _ = []
    skip :: Int -> String -> (String, String)
    skip 0 cs = splitLine cs
    skip _ [] = ([], [])
    skip n (c : cs) = if c == '\n' then ([], cs) else skip (n - 1) cs

-- | Passing over a word twice costs less than the lazy pairs of 'break'.
words :: String -> [String]
words [] = []
words text@(first : others)
  | isSpace first = words others
  | otherwise = word text : words (afterWord others)
  where
    word (c : rest) | not (isSpace c) = c : word rest
    word _ = []
    afterWord [] = []
    afterWord (c : rest) = if isSpace c then rest else afterWord rest

unlines :: [String] -> String
unlines [] = []
unlines (line : rest) = line ++ '\n' : unlines rest

unwords :: [String] -> String
unwords = intercalate " "

intersperse :: a -> [a] -> [a]
intersperse _ [] = []
intersperse separator (first : others) = first : foldr (\x rest -> separator : x : rest) [] others

intercalate :: [a] -> [[a]] -> [a]
intercalate _ [] = []
intercalate separator (first : others) = first ++ foldr (\x rest -> separator ++ x ++ rest) [] others

isPrefixOf, isSuffixOf, isInfixOf :: Eq a => [a] -> [a] -> Bool
isPrefixOf [] _ = True
isPrefixOf _ [] = False
isPrefixOf (x : xs) (y : ys) = x == y && isPrefixOf xs ys
isInfixOf part whole = any (isPrefixOf part) (tails whole)
isSuffixOf suffix whole = lead suffix whole
  where
    -- One pointer runs ahead of another by the length of the suffix, so either list may be endless.
    lead [] ahead = follow ahead whole
    lead _ [] = False
    lead (_ : xs) (_ : ahead) = lead xs ahead
    follow (_ : ahead) (_ : behind) = follow ahead behind
    follow _ behind = suffix == behind

stripPrefix :: Eq a => [a] -> [a] -> Maybe [a]
stripPrefix [] rest = Just rest
stripPrefix (x : xs) (y : ys) | x == y = stripPrefix xs ys
stripPrefix _ _ = Nothing

dropWhileEnd :: (a -> Bool) -> [a] -> [a]
dropWhileEnd _ [] = []
dropWhileEnd skip (x : xs) = if skip x && null kept then [] else x : kept
  where
    kept = dropWhileEnd skip xs

tails :: [a] -> [[a]]
tails list =
  list : case list of
    [] -> []
    _ : rest -> tails rest

find :: (a -> Bool) -> [a] -> Maybe a
find test = listToMaybe . filter test

unfoldr :: (b -> Maybe (a, b)) -> b -> [a]
unfoldr step = go
  where
    go seed = case step seed of
      Nothing -> []
      Just (x, next) -> x : go next
{-# INLINE unfoldr #-}
