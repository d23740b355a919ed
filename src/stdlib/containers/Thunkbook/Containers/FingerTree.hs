-- | Finger trees that know their sizes (Hinze and Paterson, "Finger trees: a simple general-
-- purpose data structure").
module Thunkbook.Containers.FingerTree
  ( FingerTree (..), Node (..), View (..), Split (..), size, cons, snoc, viewFront, viewBack
  , append, split, leafAt, replaceLeaf, copies, mirror
  ) where

import Data.List (foldl')

-- | An element, or two or three nodes of one depth. The usual nested type would prove that depths
-- agree, but every operation would then pass a dictionary to find a node's size.
data Node a
  = Leaf a
  | Node2 !Int !(Node a) !(Node a)
  | Node3 !Int !(Node a) !(Node a) !(Node a)
  deriving (Functor, Foldable, Traversable)

data Digit a
  = One !(Node a)
  | Two !(Node a) !(Node a)
  | Three !(Node a) !(Node a) !(Node a)
  | Four !(Node a) !(Node a) !(Node a) !(Node a)
  deriving (Functor, Foldable, Traversable)

-- | The middle holds nodes one level deeper. It is lazy, which keeps the ends O(1) amortised even
-- when old versions are used again.
data FingerTree a
  = Nil
  | Single !(Node a)
  | Deep !Int !(Digit a) (FingerTree a) !(Digit a)
  deriving (Functor, Foldable, Traversable)

nodeSize :: Node a -> Int
nodeSize (Leaf _) = 1
nodeSize (Node2 total _ _) = total
nodeSize (Node3 total _ _ _) = total

digitSize :: Digit a -> Int
digitSize (One a) = nodeSize a
digitSize (Two a b) = nodeSize a + nodeSize b
digitSize (Three a b c) = nodeSize a + nodeSize b + nodeSize c
digitSize (Four a b c d) = nodeSize a + nodeSize b + nodeSize c + nodeSize d

size :: FingerTree a -> Int
size Nil = 0
size (Single node) = nodeSize node
size (Deep total _ _ _) = total

node2 :: Node a -> Node a -> Node a
node2 a b = Node2 (nodeSize a + nodeSize b) a b

node3 :: Node a -> Node a -> Node a -> Node a
node3 a b c = Node3 (nodeSize a + nodeSize b + nodeSize c) a b c

deep :: Digit a -> FingerTree a -> Digit a -> FingerTree a
deep front middle back = Deep (digitSize front + size middle + digitSize back) front middle back

children :: Node a -> Digit a
children (Node2 _ a b) = Two a b
children (Node3 _ a b c) = Three a b c
children leaf = One leaf

nodesOf :: Digit a -> [Node a]
nodesOf (One a) = [a]
nodesOf (Two a b) = [a, b]
nodesOf (Three a b c) = [a, b, c]
nodesOf (Four a b c d) = [a, b, c, d]

-- | For at most four nodes.
digitOf :: [Node a] -> Maybe (Digit a)
digitOf [] = Nothing
digitOf [a] = Just (One a)
digitOf [a, b] = Just (Two a b)
digitOf [a, b, c] = Just (Three a b c)
digitOf (a : b : c : d : _) = Just (Four a b c d)

fromNodes :: [Node a] -> FingerTree a
fromNodes = foldl' snoc Nil

--------------------------------------------------------------------------------
-- The ends

cons :: Node a -> FingerTree a -> FingerTree a
cons !new Nil = Single new
cons new (Single only) = deep (One new) Nil (One only)
cons new (Deep total front middle back) = case front of
  One a -> Deep grown (Two new a) middle back
  Two a b -> Deep grown (Three new a b) middle back
  Three a b c -> Deep grown (Four new a b c) middle back
  Four a b c d -> middle `seq` Deep grown (Two new a) (cons (node3 b c d) middle) back
  where
    !grown = total + nodeSize new

snoc :: FingerTree a -> Node a -> FingerTree a
snoc Nil !new = Single new
snoc (Single only) new = deep (One only) Nil (One new)
snoc (Deep total front middle back) new = case back of
  One a -> Deep grown front middle (Two a new)
  Two a b -> Deep grown front middle (Three a b new)
  Three a b c -> Deep grown front middle (Four a b c new)
  Four a b c d -> middle `seq` Deep grown front (snoc middle (node3 a b c)) (Two d new)
  where
    !grown = total + nodeSize new

-- | The node at one end of a tree, and the rest.
data View a = Exhausted | View !(Node a) (FingerTree a)

viewFront :: FingerTree a -> View a
viewFront Nil = Exhausted
viewFront (Single only) = View only Nil
viewFront (Deep total front middle back) = case front of
  One a -> View a (refillFront (total - nodeSize a) middle back)
  Two a b -> shortened a (One b)
  Three a b c -> shortened a (Two b c)
  Four a b c d -> shortened a (Three b c d)
  where
    shortened first rest = View first $! Deep (total - nodeSize first) rest middle back

viewBack :: FingerTree a -> View a
viewBack Nil = Exhausted
viewBack (Single only) = View only Nil
viewBack (Deep total front middle back) = case back of
  One a -> View a (refillBack (total - nodeSize a) front middle)
  Two a b -> shortened b (One a)
  Three a b c -> shortened c (Two a b)
  Four a b c d -> shortened d (Three a b c)
  where
    shortened final rest = View final $! Deep (total - nodeSize final) front middle rest

-- | A tree of the given size whose front digit has run out.
refillFront :: Int -> FingerTree a -> Digit a -> FingerTree a
refillFront total middle back = case viewFront middle of
  Exhausted -> fromNodes (nodesOf back)
  View node rest -> Deep total (children node) rest back

refillBack :: Int -> Digit a -> FingerTree a -> FingerTree a
refillBack total front middle = case viewBack middle of
  Exhausted -> fromNodes (nodesOf front)
  View node rest -> Deep total front rest (children node)

--------------------------------------------------------------------------------
-- Joining and splitting

append :: FingerTree a -> FingerTree a -> FingerTree a
append first second = joinRound first [] second

joinRound :: FingerTree a -> [Node a] -> FingerTree a -> FingerTree a
joinRound Nil between second = foldr cons second between
joinRound first between Nil = foldl' snoc first between
joinRound (Single only) between second = foldr cons second (only : between)
joinRound first between (Single only) = snoc (foldl' snoc first between) only
joinRound (Deep _ front firstMiddle firstBack) between (Deep _ secondFront secondMiddle back) =
  deep front (joinRound firstMiddle (grouped seam) secondMiddle) back
  where
    seam = nodesOf firstBack ++ between ++ nodesOf secondFront
    grouped [a, b] = [node2 a b]
    grouped [a, b, c, d] = [node2 a b, node2 c d]
    grouped (a : b : c : rest) = node3 a b c : grouped rest
    grouped _ = []

-- | What comes before the node that holds a position, that node, and what comes after.
data Split part a = Split part !(Node a) part

splitNodes :: Int -> Digit a -> Split [Node a] a
splitNodes position digit = go position [] first others
  where
    first : others = nodesOf digit
    go offset before node (next : later)
      | offset >= nodeSize node = go (offset - nodeSize node) (node : before) next later
    go _ before node later = Split (reverse before) node later

-- | The position must lie within the tree.
split :: Int -> FingerTree a -> Split (FingerTree a) a
split _ Nil = error "Data.Sequence: split of an empty tree"
split _ (Single only) = Split Nil only Nil
split position (Deep total front middle back)
  | position < middleStart = case splitNodes position front of
      Split before node after -> Split (fromNodes before) node (withFront after middle back)
  | position < backStart = case split (position - middleStart) middle of
      Split earlier parent later ->
        case splitNodes (position - middleStart - size earlier) (children parent) of
          Split before node after ->
            Split (withBack front earlier before) node (withFront after later back)
  | otherwise = case splitNodes (position - backStart) back of
      Split before node after -> Split (withBack front middle before) node (fromNodes after)
  where
    middleStart = digitSize front
    backStart = total - digitSize back

withFront :: [Node a] -> FingerTree a -> Digit a -> FingerTree a
withFront nodes middle back = case digitOf nodes of
  Nothing -> refillFront (size middle + digitSize back) middle back
  Just front -> deep front middle back

withBack :: Digit a -> FingerTree a -> [Node a] -> FingerTree a
withBack front middle nodes = case digitOf nodes of
  Nothing -> refillBack (digitSize front + size middle) front middle
  Just back -> deep front middle back

--------------------------------------------------------------------------------
-- Positions. Each must lie within the tree.

-- | Gives the leaf, so that a caller can finish the search without evaluating the element.
leafAt :: Int -> FingerTree a -> Node a
leafAt !_ Nil = error "Data.Sequence: search of an empty tree"
leafAt position (Single only) = leafOfNode position only
leafAt position (Deep total front middle back)
  | position < middleStart = leafOfDigit position front
  | position < backStart = leafAt (position - middleStart) middle
  | otherwise = leafOfDigit (position - backStart) back
  where
    !middleStart = digitSize front
    !backStart = total - digitSize back

leafOfDigit :: Int -> Digit a -> Node a
leafOfDigit !position (One a) = leafOfNode position a
leafOfDigit position (Two a b) = leafOfTwo position a b
leafOfDigit position (Three a b c) = leafOfThree position a b c
leafOfDigit position (Four a b c d)
  | position < nodeSize a = leafOfNode position a
  | otherwise = leafOfThree (position - nodeSize a) b c d

leafOfNode :: Int -> Node a -> Node a
leafOfNode !position (Node2 _ a b) = leafOfTwo position a b
leafOfNode position (Node3 _ a b c) = leafOfThree position a b c
leafOfNode _ leaf = leaf

leafOfTwo :: Int -> Node a -> Node a -> Node a
leafOfTwo position a b
  | position < nodeSize a = leafOfNode position a
  | otherwise = leafOfNode (position - nodeSize a) b

leafOfThree :: Int -> Node a -> Node a -> Node a -> Node a
leafOfThree position a b c
  | position < nodeSize a = leafOfNode position a
  | otherwise = leafOfTwo (position - nodeSize a) b c

-- | Puts a new leaf in place of the one at a position.
replaceLeaf :: Node a -> Int -> FingerTree a -> FingerTree a
replaceLeaf !leaf = inTree
  where
    inTree !_ Nil = Nil
    inTree position (Single only) = Single (inNode position only)
    inTree position (Deep total front middle back)
      | position < middleStart = Deep total (inDigit position front) middle back
      | position < backStart = (Deep total front $! inTree (position - middleStart) middle) back
      | otherwise = Deep total front middle (inDigit (position - backStart) back)
      where
        !middleStart = digitSize front
        !backStart = total - digitSize back

    inDigit !position (One a) = One (inNode position a)
    inDigit position (Two a b) = Two (inNode position a) (inNode (position - nodeSize a) b)
    inDigit position (Three a b c) =
      let !second = position - nodeSize a
       in Three (inNode position a) (inNode second b) (inNode (second - nodeSize b) c)
    inDigit position (Four a b c d) =
      let !second = position - nodeSize a
          !third = second - nodeSize b
          !fourth = third - nodeSize c
       in Four (inNode position a) (inNode second b) (inNode third c) (inNode fourth d)

    -- A node that does not hold the position stays as it is.
    inNode !position node | position < 0 || position >= nodeSize node = node
    inNode _ (Leaf _) = leaf
    inNode position (Node2 total a b) =
      Node2 total (inNode position a) (inNode (position - nodeSize a) b)
    inNode position (Node3 total a b c) =
      let !second = position - nodeSize a
       in Node3 total (inNode position a) (inNode second b) (inNode (second - nodeSize b) c)

--------------------------------------------------------------------------------
-- Whole trees

-- | All the nodes of one depth are shared, so this takes O(log n).
copies :: Int -> Node a -> FingerTree a
copies count node
  | count < 8 = fromNodes (replicate count node)
  | otherwise = withBack (Three node node node) middle (replicate (spare + 2) node)
  where
    (triples, spare) = (count - 5) `divMod` 3
    middle = copies triples (node3 node node node)

mirror :: FingerTree a -> FingerTree a
mirror Nil = Nil
mirror (Single only) = Single (mirrorNode only)
mirror (Deep total front middle back) =
  Deep total (mirrorDigit back) (mirror middle) (mirrorDigit front)

mirrorDigit :: Digit a -> Digit a
mirrorDigit (One a) = One (mirrorNode a)
mirrorDigit (Two a b) = Two (mirrorNode b) (mirrorNode a)
mirrorDigit (Three a b c) = Three (mirrorNode c) (mirrorNode b) (mirrorNode a)
mirrorDigit (Four a b c d) = Four (mirrorNode d) (mirrorNode c) (mirrorNode b) (mirrorNode a)

mirrorNode :: Node a -> Node a
mirrorNode (Node2 total a b) = Node2 total (mirrorNode b) (mirrorNode a)
mirrorNode (Node3 total a b c) = Node3 total (mirrorNode c) (mirrorNode b) (mirrorNode a)
mirrorNode leaf = leaf
