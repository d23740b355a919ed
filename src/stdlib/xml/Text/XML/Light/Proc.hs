-- | Finding elements, attributes and text.
module Text.XML.Light.Proc where

import Data.List (find)
import Data.Maybe (listToMaybe)
import Text.XML.Light.Types

strContent :: Element -> String
strContent = concatMap cdData . onlyText . elContent

onlyElems :: [Content] -> [Element]
onlyElems contents = [element | Elem element <- contents]

onlyText :: [Content] -> [CData]
onlyText contents = [text | Text text <- contents]

elChildren :: Element -> [Element]
elChildren = onlyElems . elContent

filterChildren :: (Element -> Bool) -> Element -> [Element]
filterChildren wanted = filter wanted . elChildren

filterChildrenName :: (QName -> Bool) -> Element -> [Element]
filterChildrenName wanted = filterChildren (wanted . elName)

findChildren :: QName -> Element -> [Element]
findChildren name = filterChildrenName (== name)

filterChild :: (Element -> Bool) -> Element -> Maybe Element
filterChild wanted = find wanted . elChildren

filterChildName :: (QName -> Bool) -> Element -> Maybe Element
filterChildName wanted = filterChild (wanted . elName)

findChild :: QName -> Element -> Maybe Element
findChild name = filterChildName (== name)

-- | The outermost matches, the element itself included. The search does not go inside a match.
filterElements :: (Element -> Bool) -> Element -> [Element]
filterElements wanted root = search root []
  where
    search element later
      | wanted element = element : later
      | otherwise = foldr search later (elChildren element)

filterElementsName :: (QName -> Bool) -> Element -> [Element]
filterElementsName wanted = filterElements (wanted . elName)

findElements :: QName -> Element -> [Element]
findElements name = filterElementsName (== name)

filterElement :: (Element -> Bool) -> Element -> Maybe Element
filterElement wanted = listToMaybe . filterElements wanted

filterElementName :: (QName -> Bool) -> Element -> Maybe Element
filterElementName wanted = filterElement (wanted . elName)

findElement :: QName -> Element -> Maybe Element
findElement name = filterElementName (== name)

lookupAttrBy :: (QName -> Bool) -> [Attr] -> Maybe String
lookupAttrBy wanted attributes = listToMaybe [value | Attr key value <- attributes, wanted key]

lookupAttr :: QName -> [Attr] -> Maybe String
lookupAttr name = lookupAttrBy (== name)

findAttrBy :: (QName -> Bool) -> Element -> Maybe String
findAttrBy wanted = lookupAttrBy wanted . elAttribs

findAttr :: QName -> Element -> Maybe String
findAttr name = findAttrBy (== name)
