-- | How the functions of the safe package fail, and how they avoid it.
module Thunkbook.Safe (failWith, orFail, indexFault, unlessEmpty, (.:)) where

import Data.Maybe (fromMaybe)
import GHC.Stack (withFrozenCallStack)
import Safe.Partial (Partial)

infixr 9 .:

(.:) :: (c -> d) -> (a -> b -> c) -> a -> b -> d
(after .: before) x y = after (before x y)

-- | Fails with a description and then the caller's note, if there is one.
failWith :: Partial => String -> String -> a
failWith description note = withFrozenCallStack (error (description ++ suffix))
  where
    suffix = if null note then "" else ", " ++ note

orFail :: Partial => String -> String -> Maybe a -> a
orFail description note = fromMaybe (failWith description note)

unlessEmpty :: Foldable t => (t a -> b) -> t a -> Maybe b
unlessEmpty use items = if null items then Nothing else Just (use items)

-- | Why a position is not within a list.
indexFault :: Int -> [a] -> String
indexFault position items
  | position < 0 = "index must not be negative, index=" ++ show position
  | otherwise = "index too large, index=" ++ show position ++ ", length=" ++ show (length items)
