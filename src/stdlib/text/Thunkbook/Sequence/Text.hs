-- | The operations that only text has: case and padding.
module Thunkbook.Sequence.Text where

import Data.Char qualified as Char
import Data.List qualified as List
import Thunkbook.Packed (Packed)
import Thunkbook.Packed qualified as Packed
import Thunkbook.Sequence
import Thunkbook.Sequence.Search (all)
import Prelude (Bool (..), Char, Int, Integral (..), Num (..), Ord (..), String, otherwise, (.))

toUpper, toLower, toCaseFold, toTitle :: Sequence s => s -> s
toUpper = mapChunks Packed.upper
toLower = mapChunks Packed.lower
toCaseFold = mapChunks (Packed.lower . Packed.upper . Packed.lower)
toTitle = pack . beforeWord . unpack
  where
    beforeWord [] = []
    beforeWord (next : others)
      | Char.isLetter next = capital next List.++ inWord others
      | otherwise = next : beforeWord others
    inWord [] = []
    inWord (next : others)
      | Char.isSpace next = next : beforeWord others
      | otherwise = through Packed.lower [next] List.++ inWord others
    capital letter = case through Packed.upper [letter] of
      first : more@(_ : _) -> first : through Packed.lower more
      _ -> [Char.toTitle letter]

through :: (Packed -> Packed) -> String -> String
through change text = Packed.toListThen (change (Packed.fromList text)) []

justifyLeft, justifyRight, center :: Sequence s => Int -> Char -> s -> s
justifyLeft size filler text = append text (replicate (size - length text) filler)
justifyRight size filler text = append (replicate (size - length text) filler) text
center size filler text = justifyRight size filler (append text (replicate ((size - length text) `div` 2) filler))

isAscii :: Sequence s => s -> Bool
isAscii = all Char.isAscii

-- | The UTF-8 bytes in so many characters; or, negated, the number of characters if there are fewer.
measureOff :: Sequence s => Int -> s -> Int
measureOff count text
  | length start < count = negate (length start)
  | otherwise = Packed.units (Packed.encode "utf8" (flatten start))
  where
    start = take count text
