-- | Immutable arrays of lazy elements, and their mutable form.
module GHC.Arr
  ( Ix (..), Array (..), STArray (..), array, listArray, accumArray, (!), (//), accum, ixmap
  , bounds, numElements, indices, elems, assocs, unsafeAt, safeIndex, safeRangeSize, arrEleBottom
  , newSTArray, boundsSTArray, readSTArray, writeSTArray, freezeSTArray, thawSTArray
  ) where

import Data.Foldable (Foldable (..))
import GHC.IO.Unsafe (unsafePerformIO)
import GHC.Ix (Ix (..))
import GHC.ST (ST (..))
import GHC.Types (Type)
import Thunkbook.Cells

infixl 9 !, //

type role Array nominal representational

-- | The bounds, the number of elements, and the elements.
data Array i e = Array !i !i !Int !(Cells e)

data STArray (s :: Type) i e = STArray !i !i !Int !(Cells e)

instance Eq (STArray s i e) where
  STArray _ _ _ left == STArray _ _ _ right = left == right

arrEleBottom :: a
arrEleBottom = errorWithoutStackTrace "(Array.!): undefined array element"

safeRangeSize :: Ix i => (i, i) -> Int
safeRangeSize limits
  | size < 0 = errorWithoutStackTrace "Negative range size"
  | otherwise = size
  where
    size = rangeSize limits

-- | The offset of an index, checked again in case an instance of 'Ix' is wrong.
safeIndex :: Ix i => (i, i) -> Int -> i -> Int
safeIndex limits size position
  | offset >= 0 && offset < size = offset
  | otherwise = badOffset offset size
  where
    !offset = index limits position

badOffset :: Int -> Int -> a
badOffset offset size =
  errorWithoutStackTrace ("Error in array index; " ++ show offset ++ " not in range [0.." ++ show size ++ ")")

-- | An array whose cells are made by one action and then changed by another.
build :: i -> i -> Int -> IO (Cells e) -> (Cells e -> IO ()) -> Array i e
build low high size allocate fill = unsafePerformIO $ do
  cells <- allocate
  fill cells
  pure $! Array low high size cells

-- | An array of the given shape, with the elements in order.
shaped :: i -> i -> Int -> [e] -> Array i e
shaped low high size elements = build low high size (newCells size arrEleBottom) (fill 0 elements)
  where
    fill offset remaining cells
      | offset < size, next : others <- remaining = writeCell cells offset next >> fill (offset + 1) others cells
      | otherwise = pure ()

-- | A copy in which an action has been performed for each association.
changed :: Ix i => (Cells e -> Int -> a -> IO ()) -> Array i e -> [(i, a)] -> Array i e
changed change (Array low high size old) associations = build low high size (copyCells old) $ \cells ->
  mapM_ (\(position, value) -> change cells (safeIndex (low, high) size position) value) associations

filled :: Ix i => (i, i) -> e -> Array i e
filled limits@(low, high) value = build low high size (newCells size value) (\_ -> pure ())
  where
    size = safeRangeSize limits

array :: Ix i => (i, i) -> [(i, e)] -> Array i e
array limits associations = filled limits arrEleBottom // associations

listArray :: Ix i => (i, i) -> [e] -> Array i e
listArray limits@(low, high) = shaped low high (safeRangeSize limits)

accumArray :: Ix i => (e -> a -> e) -> e -> (i, i) -> [(i, a)] -> Array i e
accumArray combine start limits = accum combine (filled limits start)

(//) :: Ix i => Array i e -> [(i, e)] -> Array i e
(//) = changed writeCell

accum :: Ix i => (e -> a -> e) -> Array i e -> [(i, a)] -> Array i e
accum combine = changed $ \cells offset value -> do
  old <- readCell cells offset
  writeCell cells offset $! combine old value

ixmap :: (Ix i, Ix j) => (i, i) -> (i -> j) -> Array j e -> Array i e
ixmap limits source old = listArray limits [old ! source position | position <- range limits]

(!) :: Ix i => Array i e -> i -> e
Array low high size cells ! position = cellAt cells (safeIndex (low, high) size position)

unsafeAt :: Array i e -> Int -> e
unsafeAt (Array _ _ _ cells) = cellAt cells

bounds :: Array i e -> (i, i)
bounds (Array low high _ _) = (low, high)

numElements :: Array i e -> Int
numElements (Array _ _ size _) = size

indices :: Ix i => Array i e -> [i]
indices = range . bounds

elems :: Array i e -> [e]
elems (Array _ _ size cells) = from 0
  where
    from offset = if offset < size then cellAt cells offset : from (offset + 1) else []

assocs :: Ix i => Array i e -> [(i, e)]
assocs table = zip (indices table) (elems table)

newSTArray :: Ix i => (i, i) -> e -> ST s (STArray s i e)
newSTArray limits@(low, high) value = ST (STArray low high size <$> newCells size value)
  where
    size = safeRangeSize limits

boundsSTArray :: STArray s i e -> (i, i)
boundsSTArray (STArray low high _ _) = (low, high)

readSTArray :: Ix i => STArray s i e -> i -> ST s e
readSTArray (STArray low high size cells) position = ST (readCell cells (safeIndex (low, high) size position))

writeSTArray :: Ix i => STArray s i e -> i -> e -> ST s ()
writeSTArray (STArray low high size cells) position value =
  ST (writeCell cells (safeIndex (low, high) size position) value)

freezeSTArray :: STArray s i e -> ST s (Array i e)
freezeSTArray (STArray low high size cells) = ST (Array low high size <$> copyCells cells)

thawSTArray :: Array i e -> ST s (STArray s i e)
thawSTArray (Array low high size cells) = ST (STArray low high size <$> copyCells cells)

instance Functor (Array i) where
  fmap f table@(Array low high size _) = shaped low high size (map f (elems table))

instance Foldable (Array i) where
  foldr step end = foldr step end . elems
  foldl' step start = foldl' step start . elems
  toList = elems
  length = numElements
  null table = numElements table == 0

instance Ix i => Traversable (Array i) where
  traverse visit table = listArray (bounds table) <$> traverse visit (elems table)

instance (Ix i, Eq e) => Eq (Array i e) where
  left == right
    | null left = null right
    | otherwise = bounds left == bounds right && elems left == elems right

instance (Ix i, Ord e) => Ord (Array i e) where
  compare left right = compare (assocs left) (assocs right)

instance (Ix a, Show a, Show b) => Show (Array a b) where
  showsPrec precedence table =
    showParen (precedence > 9) $
      showString "array " . showsPrec 11 (bounds table) . showChar ' ' . showsPrec 11 (assocs table)

instance (Ix a, Read a, Read b) => Read (Array a b) where
  readsPrec precedence = readParen (precedence > 10) $ \input ->
    [ (array limits associations, rest)
    | ("array", afterName) <- lex input
    , (limits, afterLimits) <- readsPrec 11 afterName
    , (associations, rest) <- readsPrec 11 afterLimits
    ]
