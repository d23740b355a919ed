{-# LANGUAGE NoImplicitPrelude #-}

-- | The three layouts of a derived 'Show' instance (Report 11.4). Each takes the precedence of
-- the surrounding context first.
module Thunkbook.Deriving.Show (showsPrefix, showsInfix, showsRecord) where

import GHC.Base
import GHC.Num ()

type Shown = String -> String

-- | Parenthesises what binds less tightly than its context asks.
atPrecedence :: Int -> Int -> Shown -> Shown
atPrecedence context own shown rest
  | context > own = '(' : shown (')' : rest)
  | otherwise = shown rest

showsPrefix :: Int -> String -> [Shown] -> Shown
showsPrefix context name fields = atPrecedence context 10 (\rest -> name ++ spaced fields rest)
  where
    spaced [] rest = rest
    spaced (field : others) rest = ' ' : field (spaced others rest)

showsInfix :: Int -> Int -> Shown -> String -> Shown -> Shown
showsInfix context own left operator right =
  atPrecedence context own (\rest -> left (' ' : operator ++ ' ' : right rest))

showsRecord :: Int -> String -> [(String, Shown)] -> Shown
showsRecord context name fields =
  atPrecedence context 10 (\rest -> name ++ labelled " {" fields rest)
  where
    labelled _ [] rest = '}' : rest
    labelled before ((label, field) : others) rest =
      before ++ label ++ " = " ++ field (labelled ", " others rest)
