{-# LANGUAGE MonoLocalBinds #-}

-- | Changes, or gathers from, every part of one type within a document.
module Text.Pandoc.Walk (Walkable (..)) where

import Control.Monad ((>=>))
import Data.Functor.Const
import Data.Functor.Identity
import Text.Pandoc.Definition

-- | A @b@ holds values of type @a@. A walk changes the innermost first; a query meets
-- the outermost first.
class Walkable a b where
  walk :: (a -> a) -> b -> b
  walk change = runIdentity . walkM (Identity . change)

  walkM :: (Monad m, Applicative m, Functor m) => (a -> m a) -> b -> m b

  query :: Monoid c => (a -> c) -> b -> c

instance (Foldable t, Traversable t, Walkable a b) => Walkable a (t b) where
  walk change = fmap (walk change)
  walkM change = traverse (walkM change)
  query summarise = foldMap (query summarise)

instance {-# OVERLAPPING #-} (Walkable a b, Walkable a c) => Walkable a (b, c) where
  walkM change (b, c) = liftA2 (,) (walkM change b) (walkM change c)
  query summarise (b, c) = query summarise b <> query summarise c

-- | What to do with the runs of inlines, and of blocks, that lie directly within a node.
data Visitor f = Visitor {inlines :: [Inline] -> f [Inline], blocks :: [Block] -> f [Block]}

class Node b where
  within :: Applicative f => Visitor f -> b -> f b

-- | The types that can be looked for in both inlines and blocks.
type Sought a = (Walkable a [Inline], Walkable a [Block])

walkWithin :: (Sought a, Node b, Monad m) => (a -> m a) -> b -> m b
walkWithin change = within (Visitor (walkM change) (walkM change))

queryWithin :: (Sought a, Node b, Monoid c) => (a -> c) -> b -> c
queryWithin summarise =
  getConst . within (Visitor (Const . query summarise) (Const . query summarise))

instance Node Inline where
  within visitor inline = case inline of
    Emph content -> Emph <$> inlines visitor content
    Underline content -> Underline <$> inlines visitor content
    Strong content -> Strong <$> inlines visitor content
    Strikeout content -> Strikeout <$> inlines visitor content
    Superscript content -> Superscript <$> inlines visitor content
    Subscript content -> Subscript <$> inlines visitor content
    SmallCaps content -> SmallCaps <$> inlines visitor content
    Quoted quote content -> Quoted quote <$> inlines visitor content
    Span attr content -> Span attr <$> inlines visitor content
    Link attr content target -> flip (Link attr) target <$> inlines visitor content
    Image attr content target -> flip (Image attr) target <$> inlines visitor content
    Cite citations content -> liftA2 Cite (withinAll visitor citations) (inlines visitor content)
    Note content -> Note <$> blocks visitor content
    _ -> pure inline

instance Node Block where
  within visitor block = case block of
    Plain content -> Plain <$> inlines visitor content
    Para content -> Para <$> inlines visitor content
    Header level attr content -> Header level attr <$> inlines visitor content
    LineBlock content -> LineBlock <$> traverse (inlines visitor) content
    BlockQuote content -> BlockQuote <$> blocks visitor content
    Div attr content -> Div attr <$> blocks visitor content
    OrderedList style items -> OrderedList style <$> traverse (blocks visitor) items
    BulletList items -> BulletList <$> traverse (blocks visitor) items
    DefinitionList items -> DefinitionList <$> traverse definition items
    Figure attr caption content ->
      liftA2 (Figure attr) (within visitor caption) (blocks visitor content)
    Table attr caption columns top bodies bottom ->
      flip (Table attr) columns
        <$> within visitor caption
        <*> within visitor top
        <*> withinAll visitor bodies
        <*> within visitor bottom
    _ -> pure block
    where
      definition (term, meanings) =
        liftA2 (,) (inlines visitor term) (traverse (blocks visitor) meanings)

withinAll :: (Node b, Traversable t, Applicative f) => Visitor f -> t b -> f (t b)
withinAll visitor = traverse (within visitor)

instance Node Citation where
  within visitor citation =
    liftA2 rebuild (visit citationPrefix) (visit citationSuffix)
    where
      visit part = inlines visitor (part citation)
      rebuild prefix suffix = citation {citationPrefix = prefix, citationSuffix = suffix}

instance Node Caption where
  within visitor (Caption short content) =
    liftA2 Caption (traverse (inlines visitor) short) (blocks visitor content)

instance Node TableHead where
  within visitor (TableHead attr rows) = TableHead attr <$> withinAll visitor rows

instance Node TableBody where
  within visitor (TableBody attr columns top rows) =
    liftA2 (TableBody attr columns) (withinAll visitor top) (withinAll visitor rows)

instance Node TableFoot where
  within visitor (TableFoot attr rows) = TableFoot attr <$> withinAll visitor rows

instance Node Row where
  within visitor (Row attr cells) = Row attr <$> withinAll visitor cells

instance Node Cell where
  within visitor (Cell attr alignment height width content) =
    Cell attr alignment height width <$> blocks visitor content

instance Node MetaValue where
  within visitor value = case value of
    MetaMap values -> MetaMap <$> withinAll visitor values
    MetaList values -> MetaList <$> withinAll visitor values
    MetaInlines content -> MetaInlines <$> inlines visitor content
    MetaBlocks content -> MetaBlocks <$> blocks visitor content
    _ -> pure value

instance Node Meta where
  within visitor (Meta values) = Meta <$> withinAll visitor values

instance Node Pandoc where
  within visitor (Pandoc meta content) =
    liftA2 Pandoc (within visitor meta) (blocks visitor content)

instance Walkable Inline Inline where
  walkM change = walkWithin change >=> change
  query summarise node = summarise node <> queryWithin summarise node

instance {-# OVERLAPPING #-} Walkable [Inline] [Inline] where
  walkM change = traverse (walkWithin change) >=> change
  query summarise nodes = summarise nodes <> foldMap (queryWithin summarise) nodes

instance Walkable Block Block where
  walkM change = walkWithin change >=> change
  query summarise node = summarise node <> queryWithin summarise node

instance {-# OVERLAPPING #-} Walkable [Block] [Block] where
  walkM change = traverse (walkWithin change) >=> change
  query summarise nodes = summarise nodes <> foldMap (queryWithin summarise) nodes

instance Walkable Block Inline where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Inline where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Inline where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Block where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Block where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Block where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Citation where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Citation where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Citation where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Citation where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Caption where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Caption where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Caption where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Caption where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline TableHead where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block TableHead where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] TableHead where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] TableHead where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline TableBody where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block TableBody where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] TableBody where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] TableBody where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline TableFoot where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block TableFoot where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] TableFoot where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] TableFoot where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Row where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Row where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Row where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Row where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Cell where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Cell where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Cell where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Cell where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline MetaValue where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block MetaValue where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] MetaValue where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] MetaValue where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Meta where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Meta where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Meta where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Meta where
  walkM = walkWithin
  query = queryWithin

instance Walkable Inline Pandoc where
  walkM = walkWithin
  query = queryWithin

instance Walkable Block Pandoc where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Inline] Pandoc where
  walkM = walkWithin
  query = queryWithin

instance Walkable [Block] Pandoc where
  walkM = walkWithin
  query = queryWithin

instance Walkable MetaValue MetaValue where
  walkM change value = changedWithin >>= change
    where
      changedWithin = case value of
        MetaMap values -> MetaMap <$> walkM change values
        MetaList values -> MetaList <$> walkM change values
        _ -> return value
  query summarise value = summarise value <> case value of
    MetaMap values -> query summarise values
    MetaList values -> query summarise values
    _ -> mempty

instance Walkable MetaValue Meta where
  walkM change (Meta values) = Meta <$> walkM change values
  query summarise (Meta values) = query summarise values

instance Walkable MetaValue Pandoc where
  walkM change (Pandoc meta content) = (`Pandoc` content) <$> walkM change meta
  query summarise (Pandoc meta _) = query summarise meta

instance Walkable Meta Meta where
  walkM = id
  query = id

instance Walkable Meta Pandoc where
  walkM change (Pandoc meta content) = (`Pandoc` content) <$> change meta
  query summarise (Pandoc meta _) = summarise meta

instance Walkable Pandoc Pandoc where
  walkM = id
  query = id
