-- | JavaScript's arrays, beneath Haskell's. Offsets are not checked.
module Thunkbook.Cells
  ( Cells, Storage (..), newCells, newNumberCells, copyCells, readCell, writeCell, cellAt
  ) where

import GHC.Types (Type)

data Cells (e :: Type)

foreign import prim "sameObject" sameCells :: Cells e -> Cells e -> Bool

instance Eq (Cells e) where
  (==) = sameCells

foreign import prim "newCells" newCells :: Int -> e -> IO (Cells e)

-- | The runtime knows these by their order.
data Storage = Bytes | SmallIntegers | Doubles

-- | Compact cells for a type whose values are numbers. Only evaluated values may be written.
foreign import prim "newNumberCells" newNumberCells :: Storage -> Int -> e -> IO (Cells e)

foreign import prim "copyCells" copyCells :: Cells e -> IO (Cells e)

foreign import prim "readCell" readCell :: Cells e -> Int -> IO e

foreign import prim "writeCell" writeCell :: Cells e -> Int -> e -> IO ()

-- | For cells that no longer change.
foreign import prim "cellAt" cellAt :: Cells e -> Int -> e
