{-# LANGUAGE GADTs, ConstraintKinds, DataKinds, TypeFamilies, AllowAmbiguousTypes, UndecidableSuperClasses, UndecidableInstances #-}
import Data.Kind
import Type.Reflection

data Dict (c :: Constraint) = c => Dict

class (f a, g a) => (f & g) a
instance (f a, g a) => (f & g) a

data Some (c :: Type -> Constraint) where
  Some :: c a => a -> Some c

with :: (forall a. c a => a -> r) -> Some c -> r
with f (Some a) = f a

showable :: TypeRep a -> Maybe (Dict (Show a))
showable r
  | Just HRefl <- r `eqTypeRep` typeRep @Int = Just Dict
  | Just HRefl <- r `eqTypeRep` typeRep @Bool = Just Dict
  | App f x <- r, Just HRefl <- f `eqTypeRep` typeRep @[], Just Dict <- showable x = Just Dict
  | otherwise = Nothing

inspect :: Typeable a => a -> String
inspect x = case showable (typeOf x) of
  Just Dict -> show x
  Nothing -> "<" ++ show (typeOf x) ++ ">"

class Each (ts :: [Type]) where ranges :: [String]
instance Each '[] where ranges = []
instance (Bounded t, Show t, Each ts) => Each (t : ts) where
  ranges = show (minBound @t, maxBound @t) : ranges @ts

main :: IO ()
main = do
  let xs = [Some 'a', Some False, Some (2.5 :: Double)] :: [Some (Show & Enum)]
  print (map (with (show . succ)) xs)
  mapM_ (putStrLn . with inspect) ([Some [[True]], Some "hi", Some not, Some (4 :: Int)] :: [Some Typeable])
  mapM_ putStrLn (ranges @[Bool, Ordering, (), Word, (Bool, Char)])
