-- | Evaluating a value completely, with instances for all of base's types.
module Thunkbook.Public.Control.DeepSeq (module Control.DeepSeq) where

import Control.Applicative (Const (..), ZipList)
import Control.DeepSeq
import Data.Complex (Complex)
import Data.Fixed (Fixed)
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Functor.Product qualified as Functor
import Data.Functor.Sum qualified as Functor
import Data.Int
import Data.Monoid
import Data.Ord (Down)
import Data.Semigroup qualified as Semigroup
import Data.Typeable
import Data.Typeable.Internal (SomeTypeRep)
import Data.Unique (Unique)
import Data.Version (Version (..))
import Data.Word
import GHC.Arr (Array, bounds, elems)
import GHC.Conc.Sync (ThreadId)
import GHC.IO (MaskingState)
import GHC.IO.Exception (ExitCode (..))
import GHC.IORef (IORef)
import GHC.MVar (MVar)
import GHC.STRef (STRef)
import GHC.Stack.Types (CallStack, SrcLoc (..), getCallStack)
import GHC.Tuple.Prim (Solo)

-- Types with nothing lazy inside

instance NFData Int8 where rnf = rwhnf
instance NFData Int16 where rnf = rwhnf
instance NFData Int32 where rnf = rwhnf
instance NFData Int64 where rnf = rwhnf
instance NFData Word8 where rnf = rwhnf
instance NFData Word16 where rnf = rwhnf
instance NFData Word32 where rnf = rwhnf
instance NFData Word64 where rnf = rwhnf
instance NFData All where rnf = rwhnf
instance NFData Any where rnf = rwhnf
instance NFData Unique where rnf = rwhnf
instance NFData ThreadId where rnf = rwhnf
instance NFData MaskingState where rnf = rwhnf
instance NFData (Fixed a) where rnf = rwhnf
instance NFData (Proxy a) where rnf = rwhnf
instance NFData (IORef a) where rnf = rwhnf
instance NFData (STRef s a) where rnf = rwhnf
instance NFData (MVar a) where rnf = rwhnf
instance NFData (a :~: b) where rnf = rwhnf
instance NFData (a :~~: b) where rnf = rwhnf

instance NFData1 Fixed where liftRnf _ = rwhnf
instance NFData1 Proxy where liftRnf _ = rwhnf
instance NFData1 IORef where liftRnf _ = rwhnf
instance NFData1 (STRef s) where liftRnf _ = rwhnf
instance NFData1 MVar where liftRnf _ = rwhnf
instance NFData1 ((:~:) a) where liftRnf _ = rwhnf
instance NFData1 ((:~~:) a) where liftRnf _ = rwhnf

instance NFData2 STRef where liftRnf2 _ _ = rwhnf
instance NFData2 (:~:) where liftRnf2 _ _ = rwhnf
instance NFData2 (:~~:) where liftRnf2 _ _ = rwhnf

-- Types without parameters

instance NFData TyCon where rnf = rnfTyCon
instance NFData SomeTypeRep where rnf = rnfTypeRep
instance NFData CallStack where rnf = rnf . getCallStack
instance NFData Version where rnf (Version branch tags) = rnf (branch, tags)

instance NFData ExitCode where
  rnf ExitSuccess = ()
  rnf (ExitFailure code) = rnf code

instance NFData SrcLoc where
  rnf (SrcLoc package home file line column endLine endColumn) =
    rnf ([package, home, file], [line, column, endLine, endColumn])

-- Types with one sort of element

eachElement :: Foldable t => (a -> ()) -> t a -> ()
eachElement evaluate = foldr (seq . evaluate) ()

instance NFData1 Solo where liftRnf = eachElement
instance NFData1 ZipList where liftRnf = eachElement
instance NFData1 Identity where liftRnf = eachElement
instance NFData1 Down where liftRnf = eachElement
instance NFData1 Dual where liftRnf = eachElement
instance NFData1 Sum where liftRnf = eachElement
instance NFData1 Product where liftRnf = eachElement
instance NFData1 First where liftRnf = eachElement
instance NFData1 Last where liftRnf = eachElement
instance NFData1 Semigroup.Min where liftRnf = eachElement
instance NFData1 Semigroup.Max where liftRnf = eachElement
instance NFData1 Semigroup.First where liftRnf = eachElement
instance NFData1 Semigroup.Last where liftRnf = eachElement
instance NFData1 Semigroup.WrappedMonoid where liftRnf evaluate = evaluate . Semigroup.unwrapMonoid

instance NFData a => NFData (Solo a) where rnf = rnf1
instance NFData a => NFData (ZipList a) where rnf = rnf1
instance NFData a => NFData (Identity a) where rnf = rnf1
instance NFData a => NFData (Down a) where rnf = rnf1
instance NFData a => NFData (Dual a) where rnf = rnf1
instance NFData a => NFData (Sum a) where rnf = rnf1
instance NFData a => NFData (Product a) where rnf = rnf1
instance NFData a => NFData (First a) where rnf = rnf1
instance NFData a => NFData (Last a) where rnf = rnf1
instance NFData a => NFData (Semigroup.Min a) where rnf = rnf1
instance NFData a => NFData (Semigroup.Max a) where rnf = rnf1
instance NFData a => NFData (Semigroup.First a) where rnf = rnf1
instance NFData a => NFData (Semigroup.Last a) where rnf = rnf1
instance NFData a => NFData (Semigroup.WrappedMonoid a) where rnf = rnf1
instance NFData a => NFData (Complex a) where rnf = eachElement rnf

-- Combinations of functors

instance (NFData1 f, NFData1 g) => NFData1 (Compose f g) where
  liftRnf evaluate = liftRnf (liftRnf evaluate) . getCompose

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Product f g) where
  liftRnf evaluate (Functor.Pair left right) = liftRnf evaluate left `seq` liftRnf evaluate right

instance (NFData1 f, NFData1 g) => NFData1 (Functor.Sum f g) where
  liftRnf evaluate (Functor.InL left) = liftRnf evaluate left
  liftRnf evaluate (Functor.InR right) = liftRnf evaluate right

instance (NFData1 f, NFData1 g, NFData a) => NFData (Compose f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Product f g a) where rnf = rnf1
instance (NFData1 f, NFData1 g, NFData a) => NFData (Functor.Sum f g a) where rnf = rnf1

-- Types with two sorts of element

instance NFData2 Const where liftRnf2 first _ = first . getConst
instance NFData2 Semigroup.Arg where liftRnf2 first second (Semigroup.Arg a b) = first a `seq` second b

instance NFData2 Array where
  liftRnf2 first second table = liftRnf2 first first (bounds table) `seq` liftRnf second (elems table)

instance NFData a => NFData1 (Const a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Semigroup.Arg a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 (Array a) where liftRnf = liftRnf2 rnf

instance NFData a => NFData (Const a b) where rnf = rnf . getConst
instance (NFData a, NFData b) => NFData (Semigroup.Arg a b) where rnf = rnf2
instance (NFData a, NFData b) => NFData (Array a b) where rnf = rnf2

-- Tuples

instance (NFData a, NFData b, NFData c, NFData d) => NFData (a, b, c, d) where
  rnf (a, b, c, d) = a `deepseq` rnf (b, c, d)

instance (NFData a, NFData b, NFData c, NFData d, NFData e) => NFData (a, b, c, d, e) where
  rnf (a, b, c, d, e) = a `deepseq` rnf (b, c, d, e)

instance (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f) => NFData (a, b, c, d, e, f) where
  rnf (a, b, c, d, e, f) = a `deepseq` rnf (b, c, d, e, f)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g) =>
  NFData (a, b, c, d, e, f, g)
  where
  rnf (a, b, c, d, e, f, g) = a `deepseq` rnf (b, c, d, e, f, g)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h) =>
  NFData (a, b, c, d, e, f, g, h)
  where
  rnf (a, b, c, d, e, f, g, h) = a `deepseq` rnf (b, c, d, e, f, g, h)

instance
  (NFData a, NFData b, NFData c, NFData d, NFData e, NFData f, NFData g, NFData h, NFData i) =>
  NFData (a, b, c, d, e, f, g, h, i)
  where
  rnf (a, b, c, d, e, f, g, h, i) = a `deepseq` rnf (b, c, d, e, f, g, h, i)
