-- | Tests on tags, built from tests on their parts.
module Text.HTML.TagSoup.Match where

import Thunkbook.TagSoup.Tag

tagOpen :: (str -> Bool) -> ([Attribute str] -> Bool) -> Tag str -> Bool
tagOpen onName onAttributes tag = or [onName name && onAttributes attributes | TagOpen name attributes <- [tag]]

tagClose, tagText, tagComment :: (str -> Bool) -> Tag str -> Bool
tagClose test tag = or [test name | TagClose name <- [tag]]
tagText test = any test . maybeTagText
tagComment test tag = or [test text | TagComment text <- [tag]]

tagOpenLit :: Eq str => str -> ([Attribute str] -> Bool) -> Tag str -> Bool
tagOpenLit name = tagOpen (== name)

tagOpenNameLit, tagCloseLit, tagCloseNameLit :: Eq str => str -> Tag str -> Bool
tagOpenNameLit = isTagOpenName
tagCloseLit = isTagCloseName
tagCloseNameLit = isTagCloseName

tagOpenAttrLit :: Eq str => str -> Attribute str -> Tag str -> Bool
tagOpenAttrLit name = tagOpenLit name . elem

tagOpenAttrNameLit :: Eq str => str -> str -> (str -> Bool) -> Tag str -> Bool
tagOpenAttrNameLit name key test = tagOpenLit name (any test . lookup key)

anyAttr :: ((str, str) -> Bool) -> [Attribute str] -> Bool
anyAttr = any

anyAttrName, anyAttrValue :: (str -> Bool) -> [Attribute str] -> Bool
anyAttrName test = any test . map fst
anyAttrValue test = any test . map snd

anyAttrLit :: Eq str => (str, str) -> [Attribute str] -> Bool
anyAttrLit = elem

anyAttrNameLit, anyAttrValueLit :: Eq str => str -> [Attribute str] -> Bool
anyAttrNameLit key = anyAttrName (== key)
anyAttrValueLit value = anyAttrValue (== value)

-- | What lies between the first matching start tag and the next end tag of that name.
getTagContent :: Eq str => str -> ([Attribute str] -> Bool) -> [Tag str] -> [Tag str]
getTagContent name test = takeWhile (/= TagClose name) . drop 1 . dropWhile (not . tagOpenLit name test)
