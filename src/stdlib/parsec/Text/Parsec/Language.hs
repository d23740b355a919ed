-- | Descriptions of languages, to give to 'makeTokenParser' as they are or with changes.
module Text.Parsec.Language
  ( LanguageDef, GenLanguageDef, emptyDef, haskellStyle, javaStyle, haskellDef, haskell
  ) where

import Text.Parsec.Char (alphaNum, char, letter, oneOf)
import Text.Parsec.Prim ((<|>))
import Text.Parsec.Token

-- | No comments and no reserved names.
emptyDef :: LanguageDef st
emptyDef =
  LanguageDef
    { commentStart = ""
    , commentEnd = ""
    , commentLine = ""
    , nestedComments = True
    , identStart = letter <|> char '_'
    , identLetter = alphaNum <|> oneOf "_'"
    , opStart = oneOf operatorCharacters
    , opLetter = oneOf operatorCharacters
    , reservedNames = []
    , reservedOpNames = []
    , caseSensitive = True
    }

operatorCharacters :: String
operatorCharacters = "!#$%&*+-./:<=>?@\\^|~"

haskellStyle :: LanguageDef st
haskellStyle = emptyDef {commentStart = "{-", commentEnd = "-}", commentLine = "--", identStart = letter}

javaStyle :: LanguageDef st
javaStyle =
  haskellStyle {commentStart = "/*", commentEnd = "*/", commentLine = "//", caseSensitive = False}

haskellDef :: LanguageDef st
haskellDef =
  haskellStyle
    { identLetter = identLetter haskellStyle <|> char '#'
    , reservedOpNames = words ".. :: = \\ | <- -> @ ~ =>"
    , reservedNames =
        words "case class data default deriving do else if import in infix infixl infixr instance"
          ++ words "let module newtype of then type where foreign export primitive forall _ccall_ _casm_"
    }

haskell :: TokenParser st
haskell = makeTokenParser haskellDef
