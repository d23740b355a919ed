-- | Splitting lists, at delimiters or by length.
module Data.List.Split
  ( -- * Ready-made
    splitOn, splitOneOf, splitWhen, endBy, endByOneOf, wordsBy, linesBy
    -- * By length
  , chunksOf, splitPlaces, splitPlacesBlanks, chop, divvy
    -- * Strategies
  , Splitter, defaultSplitter, split, oneOf, onSublist, whenElt, mapSplitter
  , dropDelims, keepDelimsL, keepDelimsR, condense, dropInitBlank, dropFinalBlank, dropInnerBlanks
  , dropBlanks, startsWith, startsWithOneOf, endsWith, endsWithOneOf
    -- * Older names
  , sepBy, sepByOneOf, unintercalate, splitEvery, chunk
  ) where

import Data.List (genericSplitAt)

data Splitter a = Splitter
  { -- | A test for each element of the delimiter.
    delimiter :: [a -> Bool]
  , delimiters :: Delimiters
  , neighbours :: Neighbours
  , dropsFirstBlank :: Bool
  , dropsLastBlank :: Bool
  }

-- | What becomes of the delimiters.
data Delimiters = Separate | Dropped | JoinedToNext | JoinedToPrevious

-- | What lies between two delimiters that touch.
data Neighbours = BlankBetween | NothingBetween | Merged

data Piece a = Field [a] | Delimiter [a]

split :: Splitter a -> [a] -> [[a]]
split splitter =
  map contents
    . (if dropsLastBlank splitter then withoutLastBlank else id)
    . (if dropsFirstBlank splitter then withoutFirstBlank else id)
    . placeDelimiters (delimiters splitter)
    . joinNeighbours (neighbours splitter)
    . pieces (delimiter splitter)
  where
    contents (Field xs) = xs
    contents (Delimiter xs) = xs

-- | Fields and delimiters in turn, with a field at each end.
pieces :: [a -> Bool] -> [a] -> [Piece a]
pieces [] list = Field [] : concat [[Delimiter [], Field [x]] | x <- list]
pieces tests list = Field field : rest
  where
    (field, rest) = untilDelimiter list
    untilDelimiter [] = ([], [])
    untilDelimiter input@(x : xs)
      | startsWithMatch tests input =
          let (found, after) = splitAt (length tests) input in ([], Delimiter found : pieces tests after)
      | otherwise = let (others, later) = untilDelimiter xs in (x : others, later)

startsWithMatch :: [a -> Bool] -> [a] -> Bool
startsWithMatch (test : tests) (x : xs) = test x && startsWithMatch tests xs
startsWithMatch tests _ = null tests

joinNeighbours :: Neighbours -> [Piece a] -> [Piece a]
joinNeighbours BlankBetween list = list
joinNeighbours policy list = case (policy, list) of
  (Merged, Delimiter xs : Field [] : Delimiter ys : rest) -> joinNeighbours policy (Delimiter (xs ++ ys) : rest)
  (_, one@(Delimiter _) : Field [] : rest@(_ : _)) -> one : joinNeighbours policy rest
  (_, piece : rest) -> piece : joinNeighbours policy rest
  (_, []) -> []

placeDelimiters :: Delimiters -> [Piece a] -> [Piece a]
placeDelimiters policy list = case (policy, list) of
  (Dropped, Delimiter _ : rest) -> placeDelimiters policy rest
  (JoinedToNext, Delimiter xs : Field ys : rest) -> Field (xs ++ ys) : placeDelimiters policy rest
  (JoinedToPrevious, Field xs : rest) ->
    let (ending, later) = case rest of
          Delimiter ys : others -> (ys, others)
          _ -> ([], rest)
     in Field (xs ++ ending) : placeDelimiters policy later
  (_, piece : rest) -> piece : placeDelimiters policy rest
  (_, []) -> []

withoutFirstBlank, withoutLastBlank :: [Piece a] -> [Piece a]
withoutFirstBlank (Field [] : rest) = rest
withoutFirstBlank list = list
withoutLastBlank [Field []] = []
withoutLastBlank (piece : rest) = piece : withoutLastBlank rest
withoutLastBlank [] = []

-- Strategies

defaultSplitter :: Splitter a
defaultSplitter = Splitter [const False] Separate BlankBetween False False

whenElt :: (a -> Bool) -> Splitter a
whenElt test = defaultSplitter {delimiter = [test]}

oneOf, onSublist, startsWith, startsWithOneOf, endsWith, endsWithOneOf :: Eq a => [a] -> Splitter a
oneOf marks = whenElt (`elem` marks)
onSublist marks = defaultSplitter {delimiter = map (==) marks}
startsWith = dropInitBlank . keepDelimsL . onSublist
startsWithOneOf = dropInitBlank . keepDelimsL . oneOf
endsWith = dropFinalBlank . keepDelimsR . onSublist
endsWithOneOf = dropFinalBlank . keepDelimsR . oneOf

mapSplitter :: (b -> a) -> Splitter a -> Splitter b
mapSplitter f splitter = splitter {delimiter = map (. f) (delimiter splitter)}

dropDelims, keepDelimsL, keepDelimsR, condense :: Splitter a -> Splitter a
dropDelims splitter = splitter {delimiters = Dropped}
keepDelimsL splitter = splitter {delimiters = JoinedToNext}
keepDelimsR splitter = splitter {delimiters = JoinedToPrevious}
condense splitter = splitter {neighbours = Merged}

dropInitBlank, dropFinalBlank, dropInnerBlanks, dropBlanks :: Splitter a -> Splitter a
dropInitBlank splitter = splitter {dropsFirstBlank = True}
dropFinalBlank splitter = splitter {dropsLastBlank = True}
dropInnerBlanks splitter = splitter {neighbours = NothingBetween}
dropBlanks = dropInitBlank . dropFinalBlank . condense

-- Ready-made

splitOn, splitOneOf, endBy, endByOneOf, sepBy, sepByOneOf, unintercalate :: Eq a => [a] -> [a] -> [[a]]
splitOn = split . dropDelims . onSublist
splitOneOf = split . dropDelims . oneOf
endBy = split . dropFinalBlank . dropDelims . onSublist
endByOneOf = split . dropFinalBlank . dropDelims . oneOf
sepBy = splitOn
sepByOneOf = splitOneOf
unintercalate = splitOn

splitWhen, wordsBy, linesBy :: (a -> Bool) -> [a] -> [[a]]
splitWhen = split . dropDelims . whenElt
wordsBy = split . dropBlanks . dropDelims . whenElt
linesBy = split . dropFinalBlank . dropDelims . whenElt

-- By length

chop :: ([a] -> (b, [a])) -> [a] -> [b]
chop _ [] = []
chop cut list = let (piece, rest) = cut list in piece : chop cut rest

chunksOf, splitEvery, chunk :: Int -> [e] -> [[e]]
chunksOf size = chop (splitAt size)
splitEvery = chunksOf
chunk = chunksOf

splitPlaces, splitPlacesBlanks :: Integral a => [a] -> [e] -> [[e]]
splitPlaces (size : sizes) list@(_ : _) =
  let (piece, rest) = genericSplitAt size list in piece : splitPlaces sizes rest
splitPlaces _ _ = []
splitPlacesBlanks [] _ = []
splitPlacesBlanks (size : sizes) list =
  let (piece, rest) = genericSplitAt size list in piece : splitPlacesBlanks sizes rest

-- | The full windows of a size, a stride apart.
divvy :: Int -> Int -> [a] -> [[a]]
divvy size stride = filter ((== size) . length) . chop (\list -> (take size list, drop stride list))
