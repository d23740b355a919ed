-- | From tags back to HTML.
module Thunkbook.TagSoup.Render
  ( RenderOptions (..), renderOptions, renderTags, renderTagsOptions, escapeHTML
  ) where

import Data.List (isPrefixOf)
import Text.HTML.TagSoup.Entity (escapeXML)
import Text.StringLike
import Thunkbook.TagSoup.Tag

data RenderOptions str = RenderOptions
  { optEscape :: str -> str
  , optMinimize :: str -> Bool
  , optRawTag :: str -> Bool
  }

renderOptions :: StringLike str => RenderOptions str
renderOptions = RenderOptions escapeHTML (== fromString "br") (== fromString "script")

escapeHTML :: StringLike str => str -> str
escapeHTML = fromString . escapeXML . toString

renderTags :: StringLike str => [Tag str] -> str
renderTags = renderTagsOptions renderOptions

renderTagsOptions :: StringLike str => RenderOptions str -> [Tag str] -> str
renderTagsOptions options = fromString . render (optEscape options)
  where
    render escape tags = case tags of
      [] -> ""
      TagOpen name attributes : TagClose closed : rest
        | name == closed && optMinimize options name -> open name attributes " />" ++ render escape rest
      TagOpen name attributes : rest
        | "?" `isPrefixOf` toString name -> open name attributes " ?>" ++ render escape rest
        | optRawTag options name ->
            let (raw, later) = break (isTagCloseName name) rest
             in open name attributes ">" ++ render id raw ++ render escape later
        | otherwise -> open name attributes ">" ++ render escape rest
      TagClose name : rest -> "</" ++ toString name ++ ">" ++ render escape rest
      TagText text : rest -> toString (escape text) ++ render escape rest
      TagComment text : rest -> "<!--" ++ defuse (toString text) ++ "-->" ++ render escape rest
      _ : rest -> render escape rest
    open name attributes end = '<' : unwords (toString name : map attribute attributes) ++ end
    attribute (key, value)
      | strNull key = quoted value
      | strNull value = toString key
      | otherwise = toString key ++ "=" ++ quoted value
    quoted value = "\"" ++ toString (optEscape options value) ++ "\""

-- | Keeps a comment's text from ending the comment.
defuse :: String -> String
defuse ('-' : '-' : '>' : rest) = "-- >" ++ defuse rest
defuse (c : rest) = c : defuse rest
defuse [] = []
