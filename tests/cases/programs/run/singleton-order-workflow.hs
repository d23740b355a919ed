{-# LANGUAGE DataKinds, GADTs, TypeFamilies, RankNTypes #-}
import Data.Kind
import Data.Type.Equality

data Stage = Cart | Paid | Shipped deriving Show

type SStage :: Stage -> Type
data SStage s where
  SCart :: SStage Cart
  SPaid :: SStage Paid
  SShipped :: SStage Shipped
deriving instance Show (SStage s)

instance TestEquality SStage where
  testEquality SCart SCart = Just Refl
  testEquality SPaid SPaid = Just Refl
  testEquality SShipped SShipped = Just Refl
  testEquality _ _ = Nothing

class Known s where sing :: SStage s
instance Known Cart where sing = SCart
instance Known Paid where sing = SPaid
instance Known Shipped where sing = SShipped

data family Info (s :: Stage)
newtype instance Info Cart = Items [Int] deriving Show
data instance Info Paid = Receipt { amount :: Int } deriving Show
data instance Info Shipped = Parcel Int String | Lost deriving Show

data Some = forall s. (Known s, Show (Info s)) => Some (Info s)

attempt :: forall a b. (Known a, Known b, Show (Info b)) => (Info a -> Info b) -> Some -> Either String Some
attempt f (Some (i :: Info s)) = case testEquality (sing @s) (sing @a) of
  Just Refl -> Right (Some (f i))
  Nothing -> Left ("wanted " ++ show (sing @a) ++ " but it is " ++ show (sing @s))

pay, ship :: Some -> Either String Some
pay = attempt (\(Items xs) -> Receipt (sum xs))
ship = attempt (\r -> Parcel (amount r) "ZX81")

main :: IO ()
main = mapM_ (putStrLn . either id (\(Some i) -> show i) . foldl (>>=) (Right (Some (Items [3, 9]))))
  [[], [pay], [pay, ship], [ship], [pay, ship, pay]]
