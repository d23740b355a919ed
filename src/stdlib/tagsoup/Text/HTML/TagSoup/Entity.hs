-- | Character references.
module Text.HTML.TagSoup.Entity
  ( lookupEntity, lookupNamedEntity, lookupNumericEntity, escapeXML, xmlEntities, htmlEntities
  ) where

import Data.Char (chr, isDigit, toLower)
import qualified Data.Map as Map
import qualified Data.Set as Set
import Numeric (readDec, readHex)
import Thunkbook.TagSoup.EntityNames

lookupEntity :: String -> Maybe String
lookupEntity ('#' : number) = lookupNumericEntity number
lookupEntity name = lookupNamedEntity name

lookupNumericEntity :: String -> Maybe String
lookupNumericEntity text = case readings of
  [(number, "")] | number <= (0x10FFFF :: Integer) -> Just [chr (fromInteger number)]
  _ -> Nothing
  where
    readings = case map toLower text of
      'x' : digits -> readHex digits
      digits -> readDec digits

lookupNamedEntity :: String -> Maybe String
lookupNamedEntity name = Map.lookup name entityTable

escapeXML :: String -> String
escapeXML = concatMap (\c -> maybe [c] (\name -> "&" ++ name ++ ";") (lookup [c] names))
  where
    names = ("'", "#39") : [(text, name) | (name, text) <- xmlEntities]

xmlEntities :: [(String, String)]
xmlEntities = [("quot", "\""), ("amp", "&"), ("lt", "<"), ("gt", ">")]

-- | The oldest names are here twice: with their semicolon, and without.
htmlEntities :: [(String, String)]
htmlEntities = concatMap spellings (words definitions)
  where
    legacy = Set.fromList (words legacyNames)
    spellings definition =
      let (name, codes) = break (== '=') definition
          text = map (chr . read) (words (map (\c -> if isDigit c then c else ' ') codes))
       in [(name, text) | name `Set.member` legacy] ++ [(name ++ ";", text)]

entityTable :: Map.Map String String
entityTable = Map.fromList htmlEntities
