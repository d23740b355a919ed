-- | Tags nested into a tree, as far as their start and end tags pair up.
module Text.HTML.TagSoup.Tree
  ( TagTree (..), tagTree, parseTree, parseTreeOptions, ParseOptions (..)
  , flattenTree, renderTree, renderTreeOptions, RenderOptions (..), transformTree, universeTree
  ) where

import Text.HTML.TagSoup
import Text.StringLike (StringLike)

data TagTree str = TagBranch str [Attribute str] [TagTree str] | TagLeaf (Tag str)
  deriving (Eq, Ord, Show, Functor)

tagTree :: Eq str => [Tag str] -> [TagTree str]
tagTree tags = case untilClose tags of
  (trees, stray : rest) -> trees ++ TagLeaf stray : tagTree rest
  (trees, []) -> trees

-- | The trees before the first end tag that closes nothing among them.
untilClose :: Eq str => [Tag str] -> ([TagTree str], [Tag str])
untilClose tags = case tags of
  [] -> ([], [])
  TagClose _ : _ -> ([], tags)
  open@(TagOpen name attributes) : rest -> case untilClose rest of
    (inside, TagClose closed : after) | closed == name -> TagBranch name attributes inside `before` after
    (inside, after) -> (TagLeaf open : inside, after)
  tag : rest -> TagLeaf tag `before` rest
  where
    before tree rest = let (trees, after) = untilClose rest in (tree : trees, after)

parseTree :: StringLike str => str -> [TagTree str]
parseTree = parseTreeOptions parseOptions

parseTreeOptions :: StringLike str => ParseOptions str -> str -> [TagTree str]
parseTreeOptions options = tagTree . parseTagsOptions options

flattenTree :: [TagTree str] -> [Tag str]
flattenTree = foldr flatten []
  where
    flatten (TagLeaf tag) later = tag : later
    flatten (TagBranch name attributes inside) later =
      TagOpen name attributes : foldr flatten (TagClose name : later) inside

renderTree :: StringLike str => [TagTree str] -> str
renderTree = renderTreeOptions renderOptions

renderTreeOptions :: StringLike str => RenderOptions str -> [TagTree str] -> str
renderTreeOptions options = renderTagsOptions options . flattenTree

-- | Every tree within some trees, each before those inside it.
universeTree :: [TagTree str] -> [TagTree str]
universeTree = foldr visit []
  where
    visit tree@(TagBranch _ _ inside) later = tree : foldr visit later inside
    visit tree later = tree : later

-- | Rewrites from the leaves up.
transformTree :: (TagTree str -> [TagTree str]) -> [TagTree str] -> [TagTree str]
transformTree change = concatMap (change . descend)
  where
    descend (TagBranch name attributes inside) = TagBranch name attributes (transformTree change inside)
    descend leaf = leaf
