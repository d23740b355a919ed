-- | The tree of an XML document.
module Text.XML.Light.Types
  ( Line, Content (..), Element (..), Attr (..), CData (..), CDataKind (..), QName (..)
  , blank_name, blank_cdata, blank_element
  ) where

import Data.Maybe (isNothing)

type Line = Integer

data Content = Elem Element | Text CData | CRef String
  deriving (Show)

data Element = Element
  { elName :: QName
  , elAttribs :: [Attr]
  , elContent :: [Content]
  , elLine :: Maybe Line
  }
  deriving (Show)

data Attr = Attr {attrKey :: QName, attrVal :: String}
  deriving (Eq, Ord, Show)

data CData = CData {cdVerbatim :: CDataKind, cdData :: String, cdLine :: Maybe Line}
  deriving (Show)

data CDataKind = CDataText | CDataVerbatim | CDataRaw
  deriving (Eq, Show)

data QName = QName {qName :: String, qURI :: Maybe String, qPrefix :: Maybe String}
  deriving (Show)

instance Eq QName where
  left == right = compare left right == EQ

-- | A prefix only abbreviates a namespace, so it counts only when neither name has one.
instance Ord QName where
  compare left right = compare (qName left) (qName right) <> compare (part left) (part right)
    where
      part = if all (isNothing . qURI) [left, right] then qPrefix else qURI

blank_name :: QName
blank_name = QName "" Nothing Nothing

blank_cdata :: CData
blank_cdata = CData CDataText "" Nothing

blank_element :: Element
blank_element = Element blank_name [] [] Nothing
