-- | Positions in a parser's input.
module Text.Parsec.Pos
  ( SourceName, Line, Column, SourcePos
  , newPos, initialPos, sourceName, sourceLine, sourceColumn
  , incSourceLine, incSourceColumn, setSourceLine, setSourceColumn, setSourceName
  , updatePosChar, updatePosString
  ) where

import Data.List (foldl')

type SourceName = String

type Line = Int

type Column = Int

data SourcePos = SourcePos SourceName !Line !Column
  deriving (Eq, Ord)

instance Show SourcePos where
  show (SourcePos name line column) = file ++ "(line " ++ show line ++ ", column " ++ show column ++ ")"
    where
      file = if null name then "" else "\"" ++ name ++ "\" "

newPos :: SourceName -> Line -> Column -> SourcePos
newPos = SourcePos

initialPos :: SourceName -> SourcePos
initialPos name = SourcePos name 1 1

sourceName :: SourcePos -> SourceName
sourceName (SourcePos name _ _) = name

sourceLine :: SourcePos -> Line
sourceLine (SourcePos _ line _) = line

sourceColumn :: SourcePos -> Column
sourceColumn (SourcePos _ _ column) = column

setSourceName :: SourcePos -> SourceName -> SourcePos
setSourceName (SourcePos _ line column) name = SourcePos name line column

setSourceLine, incSourceLine :: SourcePos -> Line -> SourcePos
setSourceLine (SourcePos name _ column) line = SourcePos name line column
incSourceLine position by = setSourceLine position (sourceLine position + by)

setSourceColumn, incSourceColumn :: SourcePos -> Column -> SourcePos
setSourceColumn (SourcePos name line _) = SourcePos name line
incSourceColumn position by = setSourceColumn position (sourceColumn position + by)

-- | The position after a character. Tab stops are eight columns apart.
updatePosChar :: SourcePos -> Char -> SourcePos
updatePosChar position '\n' = newPos (sourceName position) (sourceLine position + 1) 1
updatePosChar position '\t' = incSourceColumn position (8 - (sourceColumn position - 1) `mod` 8)
updatePosChar position _ = incSourceColumn position 1

updatePosString :: SourcePos -> String -> SourcePos
updatePosString = foldl' updatePosChar
