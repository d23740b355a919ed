{-# LANGUAGE OverloadedStrings #-}
{-# LANGUAGE PatternSynonyms #-}
{-# LANGUAGE StrictData #-}
{-# LANGUAGE ViewPatterns #-}

-- | The syntax tree of a Pandoc document.
module Text.Pandoc.Definition
  ( Pandoc (..), Meta (..), MetaValue (..), Block (..), Inline (..), ListNumberStyle (..)
  , ListNumberDelim (..), QuoteType (..), MathType (..), CitationMode (..), Alignment (..)
  , ColWidth (..), Caption (..), TableHead (..), TableBody (..), TableFoot (..), Row (..)
  , Cell (..), RowHeadColumns (..), RowSpan (..), ColSpan (..), Citation (..), Format (..), Attr
  , Target, ListAttributes, ColSpec, ShortCaption, nullAttr, nullMeta, isNullMeta, lookupMeta
  , docTitle, docDate, docAuthors, pandocTypesVersion
  , pattern SimpleFigure
  ) where

import Data.Map (Map)
import Data.Map qualified as Map
import Data.Maybe
import Data.Ord (comparing)
import Data.String (IsString)
import Data.Text (Text)
import Data.Text qualified as Text
import Data.Version
import Thunkbook.Public.Data.Data (Data)

data Pandoc = Pandoc Meta [Block]
  deriving (Eq, Ord, Show, Read, Data)

newtype Meta = Meta {unMeta :: Map Text MetaValue}
  deriving (Eq, Ord, Show, Read, Data)

data MetaValue
  = MetaMap (Map Text MetaValue)
  | MetaList [MetaValue]
  | MetaBool Bool
  | MetaString Text
  | MetaInlines [Inline]
  | MetaBlocks [Block]
  deriving (Eq, Ord, Show, Read, Data)

data Block
  = Plain [Inline]
  | Para [Inline]
  | LineBlock [[Inline]]
  | CodeBlock Attr Text
  | RawBlock Format Text
  | BlockQuote [Block]
  | OrderedList ListAttributes [[Block]]
  | BulletList [[Block]]
  | DefinitionList [([Inline], [[Block]])]
  | Header Int Attr [Inline]
  | HorizontalRule
  | Table Attr Caption [ColSpec] TableHead [TableBody] TableFoot
  | Figure Attr Caption [Block]
  | Div Attr [Block]
  deriving (Eq, Ord, Show, Read, Data)

data Inline
  = Str Text
  | Emph [Inline]
  | Underline [Inline]
  | Strong [Inline]
  | Strikeout [Inline]
  | Superscript [Inline]
  | Subscript [Inline]
  | SmallCaps [Inline]
  | Quoted QuoteType [Inline]
  | Cite [Citation] [Inline]
  | Code Attr Text
  | Space
  | SoftBreak
  | LineBreak
  | Math MathType Text
  | RawInline Format Text
  | Link Attr [Inline] Target
  | Image Attr [Inline] Target
  | Note [Block]
  | Span Attr [Inline]
  deriving (Eq, Ord, Show, Read, Data)

-- | An identifier, classes, and other attributes.
type Attr = (Text, [Text], [(Text, Text)])

-- | A URL and a title.
type Target = (Text, Text)

type ListAttributes = (Int, ListNumberStyle, ListNumberDelim)

type ColSpec = (Alignment, ColWidth)

type ShortCaption = [Inline]

data ListNumberStyle
  = DefaultStyle
  | Example
  | Decimal
  | LowerRoman
  | UpperRoman
  | LowerAlpha
  | UpperAlpha
  deriving (Eq, Ord, Show, Read, Data)

data ListNumberDelim = DefaultDelim | Period | OneParen | TwoParens
  deriving (Eq, Ord, Show, Read, Data)

data QuoteType = SingleQuote | DoubleQuote
  deriving (Eq, Ord, Show, Read, Data)

data MathType = DisplayMath | InlineMath
  deriving (Eq, Ord, Show, Read, Data)

data CitationMode = AuthorInText | SuppressAuthor | NormalCitation
  deriving (Eq, Ord, Show, Read, Data)

data Alignment = AlignLeft | AlignRight | AlignCenter | AlignDefault
  deriving (Eq, Ord, Show, Read, Data)

data ColWidth = ColWidth Double | ColWidthDefault
  deriving (Eq, Ord, Show, Read, Data)

data Caption = Caption (Maybe ShortCaption) [Block]
  deriving (Eq, Ord, Show, Read, Data)

data TableHead = TableHead Attr [Row]
  deriving (Eq, Ord, Show, Read, Data)

data TableBody = TableBody Attr RowHeadColumns [Row] [Row]
  deriving (Eq, Ord, Show, Read, Data)

data TableFoot = TableFoot Attr [Row]
  deriving (Eq, Ord, Show, Read, Data)

data Row = Row Attr [Cell]
  deriving (Eq, Ord, Show, Read, Data)

data Cell = Cell Attr Alignment RowSpan ColSpan [Block]
  deriving (Eq, Ord, Show, Read, Data)

newtype RowHeadColumns = RowHeadColumns Int
  deriving (Eq, Ord, Show, Read, Num, Enum, Data)

newtype RowSpan = RowSpan Int
  deriving (Eq, Ord, Show, Read, Num, Enum, Data)

newtype ColSpan = ColSpan Int
  deriving (Eq, Ord, Show, Read, Num, Enum, Data)

data Citation = Citation
  { citationId :: Text
  , citationPrefix :: [Inline]
  , citationSuffix :: [Inline]
  , citationMode :: CitationMode
  , citationNoteNum :: Int
  , citationHash :: Int
  }
  deriving (Eq, Show, Read, Data)

instance Ord Citation where
  compare = comparing citationHash

-- | Formats are compared without regard to case.
newtype Format = Format Text
  deriving (Show, Read, IsString, Data)

instance Eq Format where
  first == second = compare first second == EQ

instance Ord Format where
  compare (Format first) (Format second) = comparing Text.toCaseFold first second

-- | Where both have a key, the second wins.
instance Semigroup Meta where
  Meta first <> Meta second = Meta (Map.union second first)

instance Monoid Meta where
  mempty = nullMeta

instance Semigroup Pandoc where
  Pandoc meta blocks <> Pandoc moreMeta moreBlocks =
    Pandoc (meta <> moreMeta) (blocks ++ moreBlocks)

instance Monoid Pandoc where
  mempty = Pandoc mempty []

nullAttr :: Attr
nullAttr = (Text.empty, [], [])

nullMeta :: Meta
nullMeta = Meta Map.empty

isNullMeta :: Meta -> Bool
isNullMeta (Meta values) = Map.null values

lookupMeta :: Text -> Meta -> Maybe MetaValue
lookupMeta key (Meta values) = Map.lookup key values

-- | A value as a run of text, if it is one.
asInlines :: MetaValue -> Maybe [Inline]
asInlines (MetaString text) = Just [Str text]
asInlines (MetaInlines inlines) = Just inlines
asInlines (MetaBlocks [Plain inlines]) = Just inlines
asInlines (MetaBlocks [Para inlines]) = Just inlines
asInlines _ = Nothing

docTitle :: Meta -> [Inline]
docTitle meta = fromMaybe [] (lookupMeta "title" meta >>= asInlines)

docDate :: Meta -> [Inline]
docDate meta = fromMaybe [] (lookupMeta "date" meta >>= asInlines)

docAuthors :: Meta -> [[Inline]]
docAuthors meta = case lookupMeta "author" meta of
  Just (MetaList authors) -> mapMaybe asInlines authors
  author -> maybeToList (author >>= asInlines)

pandocTypesVersion :: Version
pandocTypesVersion = makeVersion [1, 23, 1]

-- | The old form of a figure: a paragraph that holds one image, whose title begins with @fig:@.
pattern SimpleFigure :: Attr -> [Inline] -> Target -> Block
pattern SimpleFigure attr legend target <- Para [Image attr legend (traverse (Text.stripPrefix "fig:") -> Just target)]
  where
    SimpleFigure attr legend (url, title) = Para [Image attr legend (url, "fig:" <> title)]
