-- | The representations of base's own types.
module Thunkbook.Generics.Instances () where

import Control.Applicative (Const (..), ZipList (..))
import Data.Char (GeneralCategory (..))
import Data.Complex
import Data.Functor.Compose
import Data.Functor.Identity
import Data.Functor.Product qualified as Functor
import Data.Functor.Sum qualified as Functor
import Data.Monoid
import Data.Ord (Down (..))
import Data.Proxy
import Data.Semigroup qualified as Semigroup
import Data.Version
import GHC.Base (NonEmpty (..), Void)
import GHC.Generics
import GHC.IO.Exception (ExitCode (..))
import GHC.Tuple.Prim

deriving instance Generic ()
deriving instance Generic Bool
deriving instance Generic Ordering
deriving instance Generic Void
deriving instance Generic All
deriving instance Generic Any
deriving instance Generic GeneralCategory
deriving instance Generic Version
deriving instance Generic ExitCode
deriving instance Generic (Semigroup.WrappedMonoid a)

deriving instance Generic [x]
deriving instance Generic (Maybe x)
deriving instance Generic (NonEmpty x)
deriving instance Generic (Solo x)
deriving instance Generic (Either a x)
deriving instance Generic (Proxy x)
deriving instance Generic (Identity x)
deriving instance Generic (Const a x)
deriving instance Generic (ZipList x)
deriving instance Generic (Down x)
deriving instance Generic (Complex x)
deriving instance Generic (Dual x)
deriving instance Generic (Sum x)
deriving instance Generic (Product x)
deriving instance Generic (First x)
deriving instance Generic (Last x)
deriving instance Generic (Alt f x)
deriving instance Generic (Ap f x)
deriving instance Generic (Semigroup.Min x)
deriving instance Generic (Semigroup.Max x)
deriving instance Generic (Semigroup.First x)
deriving instance Generic (Semigroup.Last x)
deriving instance Generic (Semigroup.Arg a x)
deriving instance Generic (Functor.Product f g x)
deriving instance Generic (Functor.Sum f g x)
deriving instance Generic (Compose f g x)
deriving instance Generic (Endo x)
deriving instance Generic (a, b)
deriving instance Generic (a, b, c)
deriving instance Generic (a, b, c, d)
deriving instance Generic (a, b, c, d, e)
deriving instance Generic (a, b, c, d, e, f)
deriving instance Generic (a, b, c, d, e, f, g)

deriving instance Generic1 []
deriving instance Generic1 Maybe
deriving instance Generic1 NonEmpty
deriving instance Generic1 Solo
deriving instance Generic1 (Either a)
deriving instance Generic1 Proxy
deriving instance Generic1 Identity
deriving instance Generic1 (Const a)
deriving instance Generic1 ZipList
deriving instance Generic1 Down
deriving instance Generic1 Complex
deriving instance Generic1 Dual
deriving instance Generic1 Sum
deriving instance Generic1 Product
deriving instance Generic1 First
deriving instance Generic1 Last
deriving instance Generic1 (Alt f)
deriving instance Generic1 (Ap f)
deriving instance Generic1 Semigroup.Min
deriving instance Generic1 Semigroup.Max
deriving instance Generic1 Semigroup.First
deriving instance Generic1 Semigroup.Last
deriving instance Generic1 (Semigroup.Arg a)
deriving instance Generic1 (Functor.Product f g)
deriving instance Generic1 (Functor.Sum f g)
deriving instance Functor f => Generic1 (Compose f g)
deriving instance Generic1 ((,) a)
deriving instance Generic1 ((,,) a b)
deriving instance Generic1 ((,,,) a b c)
