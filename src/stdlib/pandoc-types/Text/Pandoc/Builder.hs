{-# LANGUAGE OverloadedStrings #-}

-- | Builds documents from pieces that join with (<>).
module Text.Pandoc.Builder
  ( module Text.Pandoc.Definition, Many (..), Inlines, Blocks, (<>), ToMetaValue (..)
  , HasMeta (..), singleton, fromList, toList, isNull, doc, setTitle, setAuthors, setDate, text
  , trimInlines, str, emph, underline, strong, strikeout, superscript, subscript, smallcaps
  , singleQuoted, doubleQuoted, cite, note, spanWith, code, codeWith, space, softbreak
  , linebreak, math, displayMath, rawInline, link, linkWith, image, imageWith, para, plain
  , lineBlock, codeBlock, codeBlockWith, rawBlock, blockQuote, bulletList, orderedList
  , orderedListWith, definitionList, header, headerWith, horizontalRule, divWith, caption
  , simpleCaption, emptyCaption, figure, figureWith, cell, cellWith, simpleCell, emptyCell
  , simpleTable
  , table, tableWith, simpleFigure, simpleFigureWith, module Thunkbook.Pandoc.Grid
  ) where

import Data.Foldable qualified as Foldable
import Data.Map (Map)
import Data.Map qualified as Map
import Data.Sequence (Seq (..), (><), (|>))
import Data.Sequence qualified as Seq
import Data.String (IsString (..))
import Data.Text (Text)
import Data.Text qualified as Text
import Text.Pandoc.Definition
import Thunkbook.Pandoc.Grid

newtype Many a = Many {unMany :: Seq a}
  deriving (Eq, Ord, Show, Read, Functor, Foldable, Traversable)

type Inlines = Many Inline

type Blocks = Many Block

instance Semigroup Blocks where
  Many first <> Many second = Many (first >< second)

instance Monoid Blocks where
  mempty = Many Seq.empty

instance Semigroup Inlines where
  Many (before :|> left) <> Many (right :<| after)
    | Just joined <- fuse left right = Many ((before |> joined) >< after)
  Many first <> Many second = Many (first >< second)

instance Monoid Inlines where
  mempty = Many Seq.empty

instance IsString Inlines where
  fromString = text . Text.pack

-- | Two neighbours as one, if they are text of one style, or both space.
fuse :: Inline -> Inline -> Maybe Inline
fuse (Str a) (Str b) = Just (Str (a <> b))
fuse (Emph a) (Emph b) = Just (Emph (a <> b))
fuse (Underline a) (Underline b) = Just (Underline (a <> b))
fuse (Strong a) (Strong b) = Just (Strong (a <> b))
fuse (Subscript a) (Subscript b) = Just (Subscript (a <> b))
fuse (Superscript a) (Superscript b) = Just (Superscript (a <> b))
fuse (Strikeout a) (Strikeout b) = Just (Strikeout (a <> b))
fuse LineBreak LineBreak = Nothing
fuse left right
  | all (`elem` [Space, SoftBreak, LineBreak]) [left, right] = Just (max left right)
  | otherwise = Nothing

singleton :: a -> Many a
singleton = Many . Seq.singleton

fromList :: [a] -> Many a
fromList = Many . Seq.fromList

toList :: Many a -> [a]
toList = Foldable.toList

isNull :: Many a -> Bool
isNull = null

class ToMetaValue a where
  toMetaValue :: a -> MetaValue

instance ToMetaValue MetaValue where
  toMetaValue = id

instance ToMetaValue Blocks where
  toMetaValue = MetaBlocks . toList

instance ToMetaValue Inlines where
  toMetaValue = MetaInlines . toList

instance ToMetaValue Bool where
  toMetaValue = MetaBool

instance ToMetaValue Text where
  toMetaValue = MetaString

instance {-# OVERLAPPING #-} ToMetaValue String where
  toMetaValue = MetaString . Text.pack

instance ToMetaValue a => ToMetaValue [a] where
  toMetaValue = MetaList . map toMetaValue

instance ToMetaValue a => ToMetaValue (Map Text a) where
  toMetaValue = MetaMap . fmap toMetaValue

instance ToMetaValue a => ToMetaValue (Map String a) where
  toMetaValue = toMetaValue . Map.mapKeys Text.pack

class HasMeta a where
  setMeta :: ToMetaValue b => Text -> b -> a -> a
  deleteMeta :: Text -> a -> a

instance HasMeta Meta where
  setMeta key value (Meta values) = Meta (Map.insert key (toMetaValue value) values)
  deleteMeta key (Meta values) = Meta (Map.delete key values)

instance HasMeta Pandoc where
  setMeta key value (Pandoc meta content) = Pandoc (setMeta key value meta) content
  deleteMeta key (Pandoc meta content) = Pandoc (deleteMeta key meta) content

doc :: Blocks -> Pandoc
doc = Pandoc nullMeta . toList

setTitle :: Inlines -> Pandoc -> Pandoc
setTitle = setMeta "title"

setAuthors :: [Inlines] -> Pandoc -> Pandoc
setAuthors = setMeta "author"

setDate :: Inlines -> Pandoc -> Pandoc
setDate = setMeta "date"

-- | Each run of white space becomes one space, or a soft break if it holds a line end.
text :: Text -> Inlines
text = fromList . map piece . Text.groupBy (\a b -> isBlank a == isBlank b)
  where
    isBlank character = character `elem` [' ', '\t', '\n', '\r']
    piece run
      | not (Text.all isBlank run) = Str run
      | Text.any (`elem` ['\n', '\r']) run = SoftBreak
      | otherwise = Space

trimInlines :: Inlines -> Inlines
trimInlines = Many . Seq.dropWhileL isSpace . Seq.dropWhileR isSpace . unMany
  where
    isSpace inline = inline == Space || inline == SoftBreak

str :: Text -> Inlines
str = singleton . Str

emph :: Inlines -> Inlines
emph = singleton . Emph . toList

underline :: Inlines -> Inlines
underline = singleton . Underline . toList

strong :: Inlines -> Inlines
strong = singleton . Strong . toList

strikeout :: Inlines -> Inlines
strikeout = singleton . Strikeout . toList

superscript :: Inlines -> Inlines
superscript = singleton . Superscript . toList

subscript :: Inlines -> Inlines
subscript = singleton . Subscript . toList

smallcaps :: Inlines -> Inlines
smallcaps = singleton . SmallCaps . toList

singleQuoted :: Inlines -> Inlines
singleQuoted = singleton . Quoted SingleQuote . toList

doubleQuoted :: Inlines -> Inlines
doubleQuoted = singleton . Quoted DoubleQuote . toList

cite :: [Citation] -> Inlines -> Inlines
cite citations = singleton . Cite citations . toList

note :: Blocks -> Inlines
note = singleton . Note . toList

spanWith :: Attr -> Inlines -> Inlines
spanWith attr = singleton . Span attr . toList

code :: Text -> Inlines
code = codeWith nullAttr

codeWith :: Attr -> Text -> Inlines
codeWith attr = singleton . Code attr

space :: Inlines
space = singleton Space

softbreak :: Inlines
softbreak = singleton SoftBreak

linebreak :: Inlines
linebreak = singleton LineBreak

math :: Text -> Inlines
math = singleton . Math InlineMath

displayMath :: Text -> Inlines
displayMath = singleton . Math DisplayMath

rawInline :: Text -> Text -> Inlines
rawInline format = singleton . RawInline (Format format)

link :: Text -> Text -> Inlines -> Inlines
link = linkWith nullAttr

linkWith :: Attr -> Text -> Text -> Inlines -> Inlines
linkWith attr url title content = singleton (Link attr (toList content) (url, title))

image :: Text -> Text -> Inlines -> Inlines
image = imageWith nullAttr

imageWith :: Attr -> Text -> Text -> Inlines -> Inlines
imageWith attr url title content = singleton (Image attr (toList content) (url, title))

para :: Inlines -> Blocks
para = singleton . Para . toList

plain :: Inlines -> Blocks
plain content = if isNull content then mempty else singleton (Plain (toList content))

lineBlock :: [Inlines] -> Blocks
lineBlock = singleton . LineBlock . map toList

codeBlock :: Text -> Blocks
codeBlock = codeBlockWith nullAttr

codeBlockWith :: Attr -> Text -> Blocks
codeBlockWith attr = singleton . CodeBlock attr

rawBlock :: Text -> Text -> Blocks
rawBlock format = singleton . RawBlock (Format format)

blockQuote :: Blocks -> Blocks
blockQuote = singleton . BlockQuote . toList

bulletList :: [Blocks] -> Blocks
bulletList = singleton . BulletList . map toList

orderedList :: [Blocks] -> Blocks
orderedList = orderedListWith (1, DefaultStyle, DefaultDelim)

orderedListWith :: ListAttributes -> [Blocks] -> Blocks
orderedListWith style = singleton . OrderedList style . map toList

definitionList :: [(Inlines, [Blocks])] -> Blocks
definitionList items =
  singleton (DefinitionList [(toList term, map toList meanings) | (term, meanings) <- items])

header :: Int -> Inlines -> Blocks
header = headerWith nullAttr

headerWith :: Attr -> Int -> Inlines -> Blocks
headerWith attr level = singleton . Header level attr . toList

horizontalRule :: Blocks
horizontalRule = singleton HorizontalRule

divWith :: Attr -> Blocks -> Blocks
divWith attr = singleton . Div attr . toList

caption :: Maybe ShortCaption -> Blocks -> Caption
caption short = Caption short . toList

simpleCaption :: Blocks -> Caption
simpleCaption = caption Nothing

emptyCaption :: Caption
emptyCaption = simpleCaption mempty

figure :: Caption -> Blocks -> Blocks
figure = figureWith nullAttr

figureWith :: Attr -> Caption -> Blocks -> Blocks
figureWith attr legend = singleton . Figure attr legend . toList

cell :: Alignment -> RowSpan -> ColSpan -> Blocks -> Cell
cell = cellWith nullAttr

cellWith :: Attr -> Alignment -> RowSpan -> ColSpan -> Blocks -> Cell
cellWith attr alignment height width = Cell attr alignment height width . toList

simpleCell :: Blocks -> Cell
simpleCell = cell AlignDefault 1 1

emptyCell :: Cell
emptyCell = simpleCell mempty

-- | Short rows are filled out with empty cells.
simpleTable :: [Blocks] -> [[Blocks]] -> Blocks
simpleTable titles rows =
  singleton (Table nullAttr emptyCaption columns top [body] (TableFoot nullAttr []))
  where
    width = maximum (map length (titles : rows))
    columns = replicate width (AlignDefault, ColWidthDefault)
    row cells = Row nullAttr (take width (map simpleCell cells ++ repeat emptyCell))
    top = TableHead nullAttr [row titles | not (null titles)]
    body = TableBody nullAttr 0 [] (map row rows)

table :: Caption -> [ColSpec] -> TableHead -> [TableBody] -> TableFoot -> Blocks
table = tableWith nullAttr

tableWith :: Attr -> Caption -> [ColSpec] -> TableHead -> [TableBody] -> TableFoot -> Blocks
tableWith attr legend columns top bodies bottom =
  singleton $
    Table attr legend columns
      (normalizeTableHead width top)
      (map (normalizeTableBody width) bodies)
      (normalizeTableFoot width bottom)
  where
    width = length columns

simpleFigure :: Inlines -> Text -> Text -> Blocks
simpleFigure = simpleFigureWith nullAttr

simpleFigureWith :: Attr -> Inlines -> Text -> Text -> Blocks
simpleFigureWith attr legend url title =
  figure (simpleCaption (plain legend)) (plain (imageWith attr url title mempty))
