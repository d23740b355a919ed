-- | HTML as a flat list of tags, to be searched with list functions.
module Text.HTML.TagSoup
  ( module Thunkbook.TagSoup.Tag, module Thunkbook.TagSoup.Parse, module Thunkbook.TagSoup.Render
  , canonicalizeTags, sections, partitions, TagRep (..), (~==), (~/=)
  ) where

import Data.Char (toLower, toUpper)
import Data.List (groupBy, tails)
import Text.StringLike
import Thunkbook.TagSoup.Parse
import Thunkbook.TagSoup.Render
import Thunkbook.TagSoup.Tag

-- | Names in lower case, but declarations such as @!DOCTYPE@ in upper case.
canonicalizeTags :: StringLike str => [Tag str] -> [Tag str]
canonicalizeTags = map canonical
  where
    canonical (TagOpen name attributes)
      | take 1 (toString name) == "!" = TagOpen (strMap toUpper name) attributes
      | otherwise = TagOpen (strMap toLower name) [(strMap toLower key, value) | (key, value) <- attributes]
    canonical (TagClose name) = TagClose (strMap toLower name)
    canonical tag = tag

-- | Every suffix that begins with a match.
sections :: (a -> Bool) -> [a] -> [[a]]
sections matches items = [suffix | suffix@(first : _) <- tails items, matches first]

-- | Like 'sections', but each ends where the next begins.
partitions :: (a -> Bool) -> [a] -> [[a]]
partitions matches = groupBy (\_ item -> not (matches item)) . dropWhile (not . matches)

class TagRep a where
  toTagRep :: StringLike str => a -> Tag str

instance StringLike str => TagRep (Tag str) where
  toTagRep = fmap castString

instance TagRep String where
  toTagRep text = case parseTags text of
    [tag] -> toTagRep tag
    _ -> error ("When using a TagRep it must be exactly one tag, you gave: " ++ text)

-- | An empty string on the right matches anything, and extra attributes on the left are ignored.
(~==) :: (StringLike str, TagRep t) => Tag str -> t -> Bool
tag ~== wanted = case (tag, toTagRep wanted) of
  (TagOpen name attributes, TagOpen wantedName wantedAttributes) ->
    name `fits` wantedName && all (\attribute -> any (`has` attribute) attributes) wantedAttributes
  (TagClose name, TagClose wantedName) -> name `fits` wantedName
  (TagText text, TagText wantedText) -> text `fits` wantedText
  (TagComment text, TagComment wantedText) -> text `fits` wantedText
  (TagWarning text, TagWarning wantedText) -> text `fits` wantedText
  (_, other) -> isTagPosition tag && tag == other
  where
    has (key, value) (wantedKey, wantedValue) = key `fits` wantedKey && value `fits` wantedValue

fits :: StringLike str => str -> str -> Bool
fits actual wanted = strNull wanted || actual == wanted

(~/=) :: (StringLike str, TagRep t) => Tag str -> t -> Bool
tag ~/= wanted = not (tag ~== wanted)
