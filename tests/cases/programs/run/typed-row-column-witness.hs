{-# LANGUAGE DataKinds, GADTs, RankNTypes, TypeFamilies #-}
import Data.Kind
import Data.Proxy
import Data.Type.Equality
import Data.Typeable (cast, Typeable, typeRep)
import GHC.TypeLits

data Ty :: Type -> Type where
  TInt :: Ty Int
  TText :: Ty String
  TOpt :: Ty a -> Ty (Maybe a)

deriving instance Show (Ty a)

instance TestEquality Ty where
  testEquality TInt TInt = Just Refl
  testEquality TText TText = Just Refl
  testEquality (TOpt a) (TOpt b) = do Refl <- testEquality a b; pure Refl
  testEquality _ _ = Nothing

data Cell where
  Cell :: (Show a, Typeable a) => Ty a -> a -> Cell

newtype Column (name :: Symbol) a = Column (Ty a)

select :: forall name a. KnownSymbol name => Column name a -> [(String, Cell)] -> Either String a
select (Column want) row = case lookup key row of
  Nothing -> Left ("no column " ++ key)
  Just (Cell got v) -> case testEquality got want of
    Just Refl -> Right v
    Nothing -> Left (key ++ " is " ++ show got ++ ", not " ++ show want)
  where key = symbolVal (Proxy @name)

withCell :: Cell -> (forall a. (Show a, Typeable a) => a -> r) -> r
withCell (Cell _ v) k = k v

main :: IO ()
main = do
  let row = [("id", Cell TInt 7), ("name", Cell TText "Io"), ("age", Cell (TOpt TInt) (Just 4))]
  print (succ <$> select (Column @"id" TInt) row)
  print (select (Column @"age" (TOpt TInt)) row)
  print (select (Column @"age" (TOpt TText)) row)
  print (select (Column @"email" TText) row)
  mapM_ (\(_, c) -> putStrLn (withCell c (\v -> show v ++ " :: " ++ show (typeRep [v])))) row
  print [withCell c cast :: Maybe Int | (_, c) <- row]
