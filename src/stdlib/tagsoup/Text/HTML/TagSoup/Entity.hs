-- | Character references. The named ones are those of XML, Latin-1 and common typography.
module Text.HTML.TagSoup.Entity
  ( lookupEntity, lookupNamedEntity, lookupNumericEntity, escapeXML, xmlEntities, htmlEntities
  ) where

import Data.Char (chr, toLower)
import Numeric (readDec, readHex)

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
lookupNamedEntity name = lookup name htmlEntities

escapeXML :: String -> String
escapeXML = concatMap (\c -> maybe [c] (\name -> "&" ++ name ++ ";") (lookup [c] names))
  where
    names = ("'", "#39") : [(text, name) | (name, text) <- xmlEntities]

xmlEntities :: [(String, String)]
xmlEntities = [("quot", "\""), ("amp", "&"), ("lt", "<"), ("gt", ">")]

-- | The oldest names are recognised without their semicolon too.
htmlEntities :: [(String, String)]
htmlEntities = oldest ++ [(name ++ ";", text) | (name, text) <- oldest ++ later]
  where
    oldest = xmlEntities ++ named latin1 ['\160' ..]
    later =
      named "apos ndash mdash lsquo rsquo ldquo rdquo bull hellip euro trade" "'–—‘’“”•…€™"
        ++ named "larr uarr rarr darr harr minus ne le ge infin hearts dagger" "←↑→↓↔−≠≤≥∞♥†"
        ++ named greek ['α' .. 'ω']
    named names characters = zip (words names) (map pure characters)
    greek =
      "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho \
      \sigmaf sigma tau upsilon phi chi psi omega"
    latin1 =
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn \
      \sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave \
      \Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml \
      \ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN \
      \szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave \
      \iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute \
      \ucirc uuml yacute thorn yuml"
