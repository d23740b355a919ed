-- | Tags, and what can be asked of one.
module Thunkbook.TagSoup.Tag where

import Data.Maybe (fromMaybe, isJust, mapMaybe)
import Text.StringLike

type Attribute str = (str, str)

type Row = Int

type Column = Int

data Tag str
  = TagOpen str [Attribute str]
  | TagClose str
  | TagText str
  | TagComment str
  | TagWarning str
  | TagPosition !Row !Column
  deriving (Show, Eq, Ord, Functor)

isTagOpen, isTagClose, isTagText, isTagComment, isTagWarning, isTagPosition :: Tag str -> Bool
isTagOpen tag = or [True | TagOpen {} <- [tag]]
isTagClose tag = or [True | TagClose {} <- [tag]]
isTagText = isJust . maybeTagText
isTagComment tag = or [True | TagComment {} <- [tag]]
isTagWarning = isJust . maybeTagWarning
isTagPosition tag = or [True | TagPosition {} <- [tag]]

isTagOpenName, isTagCloseName :: Eq str => str -> Tag str -> Bool
isTagOpenName wanted tag = or [name == wanted | TagOpen name _ <- [tag]]
isTagCloseName wanted = (== TagClose wanted)

maybeTagText :: Tag str -> Maybe str
maybeTagText (TagText text) = Just text
maybeTagText _ = Nothing

maybeTagWarning :: Tag str -> Maybe str
maybeTagWarning (TagWarning text) = Just text
maybeTagWarning _ = Nothing

fromTagText :: Show str => Tag str -> str
fromTagText tag = fromMaybe (error ("(" ++ show tag ++ ") is not a TagText")) (maybeTagText tag)

-- | An absent attribute gives the empty string.
fromAttrib :: (Show str, Eq str, StringLike str) => str -> Tag str -> str
fromAttrib key (TagOpen _ attributes) = fromMaybe empty (lookup key attributes)
fromAttrib _ tag = error ("(" ++ show tag ++ ") is not a TagOpen")

innerText :: StringLike str => [Tag str] -> str
innerText = strConcat . mapMaybe maybeTagText
