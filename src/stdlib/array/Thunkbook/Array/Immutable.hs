-- | The overloaded interface of immutable arrays, and the unboxed ones.
module Thunkbook.Array.Immutable
  ( IArray, UArray (..), array, listArray, genArray, accumArray, (!), (!?), (//), accum, amap, ixmap
  , bounds, numElements, indices, elems, assocs, unsafeAt, fillFrom
  ) where

import Data.Ix
import GHC.Arr (Array (..), arrEleBottom, safeIndex, safeRangeSize)
import GHC.Arr qualified as Boxed
import GHC.IO.Unsafe (unsafePerformIO)
import GHC.Types (Type)
import Thunkbook.Cells
import Thunkbook.Unboxed

infixl 9 !, !?, //

-- | Every immutable array is laid out as an 'Array'. They differ in how their cells are filled.
class IArray (a :: Type -> Type -> Type) e where
  unwrap :: a i e -> Array i e
  wrap :: Array i e -> a i e
  policy :: Policy a e

data Policy (a :: Type -> Type -> Type) e = Policy
  { unset :: e
  , allocate :: Int -> e -> IO (Cells e)
  , store :: Cells e -> Int -> e -> IO ()
  }

instance IArray Array e where
  unwrap = id
  wrap = id
  policy = Policy arrEleBottom newCells writeCell

newtype UArray i e = UArray (Array i e)

instance Unboxed e => IArray UArray e where
  unwrap (UArray table) = table
  wrap = UArray
  policy = Policy blank newUnboxed writeUnboxed

writeUnboxed :: Cells e -> Int -> e -> IO ()
writeUnboxed cells offset !value = writeCell cells offset value

instance (Ix ix, Eq e, IArray UArray e) => Eq (UArray ix e) where
  left == right = unwrap left == unwrap right

instance (Ix ix, Ord e, IArray UArray e) => Ord (UArray ix e) where
  compare left right = compare (unwrap left) (unwrap right)

instance (Ix ix, Show ix, Show e, IArray UArray e) => Show (UArray ix e) where
  showsPrec precedence = showsPrec precedence . unwrap

instance (Ix ix, Read ix, Read e, IArray UArray e) => Read (UArray ix e) where
  readsPrec precedence input =
    [(listArray (Boxed.bounds table) (Boxed.elems table), rest) | (table, rest) <- readsPrec precedence input]

-- | An array whose cells are made by one action and then changed by another.
build :: IArray a e => (i, i) -> Int -> IO (Cells e) -> (Cells e -> IO ()) -> a i e
build (low, high) size make fill = unsafePerformIO $ do
  cells <- make
  fill cells
  pure $! wrap (Array low high size cells)

listArray :: forall a e i. (IArray a e, Ix i) => (i, i) -> [e] -> a i e
listArray limits elements =
  build limits size (allocate rules size (unset rules)) (\cells -> fillFrom size (store rules cells) elements)
  where
    rules = policy :: Policy a e
    size = safeRangeSize limits

-- | Writes at most so many elements, in order.
fillFrom :: Monad m => Int -> (Int -> e -> m ()) -> [e] -> m ()
fillFrom size write = go 0
  where
    go !offset remaining
      | offset < size, next : others <- remaining = write offset next >> go (offset + 1) others
      | otherwise = pure ()

genArray :: (IArray a e, Ix i) => (i, i) -> (i -> e) -> a i e
genArray limits generate = listArray limits (map generate (range limits))

-- | Performs an action for each association, in cells that are made first.
associating ::
  (IArray a e, Ix i) => (i, i) -> (Int -> IO (Cells e)) -> (Cells e -> Int -> x -> IO ()) -> [(i, x)] -> a i e
associating limits make change associations = build limits size (make size) $ \cells ->
  mapM_ (\(position, value) -> change cells (safeIndex limits size position) value) associations
  where
    size = safeRangeSize limits

combining :: (e -> x -> e) -> Cells e -> Int -> x -> IO ()
combining combine cells offset value = do
  old <- readCell cells offset
  writeUnboxed cells offset (combine old value)

copyOf :: IArray a e => a i e -> Int -> IO (Cells e)
copyOf table _ = case unwrap table of Array _ _ _ cells -> copyCells cells

array :: forall a e i. (IArray a e, Ix i) => (i, i) -> [(i, e)] -> a i e
array limits = associating limits (\size -> allocate rules size (unset rules)) (store rules)
  where
    rules = policy :: Policy a e

accumArray :: forall a e i e'. (IArray a e, Ix i) => (e -> e' -> e) -> e -> (i, i) -> [(i, e')] -> a i e
accumArray combine start limits =
  associating limits (\size -> allocate (policy :: Policy a e) size start) (combining combine)

(//) :: forall a e i. (IArray a e, Ix i) => a i e -> [(i, e)] -> a i e
(//) table = associating (bounds table) (copyOf table) (store (policy :: Policy a e))

accum :: (IArray a e, Ix i) => (e -> e' -> e) -> a i e -> [(i, e')] -> a i e
accum combine table = associating (bounds table) (copyOf table) (combining combine)

amap :: (IArray a e', IArray a e, Ix i) => (e' -> e) -> a i e' -> a i e
amap f table = listArray (bounds table) (map f (elems table))

ixmap :: (IArray a e, Ix i, Ix j) => (i, i) -> (i -> j) -> a j e -> a i e
ixmap limits source table = genArray limits (\position -> table ! source position)

(!) :: (IArray a e, Ix i) => a i e -> i -> e
table ! position = unwrap table Boxed.! position

(!?) :: (IArray a e, Ix i) => a i e -> i -> Maybe e
table !? position = if inRange (bounds table) position then Just (table ! position) else Nothing

unsafeAt :: (IArray a e, Ix i) => a i e -> Int -> e
unsafeAt table = Boxed.unsafeAt (unwrap table)

bounds :: (IArray a e, Ix i) => a i e -> (i, i)
bounds = Boxed.bounds . unwrap

numElements :: (IArray a e, Ix i) => a i e -> Int
numElements = Boxed.numElements . unwrap

indices :: (IArray a e, Ix i) => a i e -> [i]
indices = range . bounds

elems :: (IArray a e, Ix i) => a i e -> [e]
elems = Boxed.elems . unwrap

assocs :: (IArray a e, Ix i) => a i e -> [(i, e)]
assocs = Boxed.assocs . unwrap
