{-# LANGUAGE DataKinds, GADTs, TypeFamilies, AllowAmbiguousTypes, UndecidableInstances #-}
import Data.Kind
import Data.Proxy
import GHC.TypeLits

data OneOf (ts :: [Type]) where
  Here :: t -> OneOf (t : ts)
  There :: OneOf ts -> OneOf (t : ts)

class t :< ts where
  inject :: t -> OneOf ts
  project :: OneOf ts -> Maybe t

instance {-# OVERLAPPING #-} t :< (t : ts) where
  inject = Here
  project (Here x) = Just x
  project _ = Nothing

instance t :< ts => t :< (u : ts) where
  inject = There . inject
  project (There r) = project r
  project _ = Nothing

type All :: (Type -> Constraint) -> [Type] -> Constraint
type family All c ts where
  All _ '[] = ()
  All c (t : ts) = (c t, All c ts)

type family Count (ts :: [k]) :: Nat where
  Count '[] = 0
  Count (_ : ts) = 1 + Count ts

collapse :: forall c ts r. All c ts => (forall t. c t => t -> r) -> OneOf ts -> r
collapse f (Here x) = f x
collapse f (There r) = collapse @c f r

instance All Show ts => Show (OneOf ts) where showsPrec d = collapse @Show (showsPrec d)

handle :: (t -> OneOf ts) -> OneOf (t : ts) -> OneOf ts
handle f (Here x) = f x
handle _ (There r) = r

type Cell = '[Bool, Int, Char]

main :: IO ()
main = do
  let row = [inject True, inject (-4 :: Int), inject 'x'] :: [OneOf Cell]
  print row
  print (map (project @Int) row)
  print (sum (map (collapse @Enum fromEnum) row))
  print (map (Just . handle (inject . negate . fromEnum)) row)
  print (natVal (Proxy @(Count Cell)))
