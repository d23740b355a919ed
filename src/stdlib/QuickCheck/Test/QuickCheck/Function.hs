{-# LANGUAGE GADTs, PatternSynonyms, ViewPatterns #-}

-- | Random functions that can be shown. One is held as a lazy, endless table, and shrinking cuts
-- the table down to the few arguments that the property really used.
module Test.QuickCheck.Function
  ( Fun (..), apply, applyFun, applyFun2, applyFun3, pattern Fn, pattern Fn2, pattern Fn3
  , (:->), Function (..), functionMap, functionShow, functionIntegral, functionRealFrac
  , functionBoundedEnum
  ) where

import Data.List (elemIndex, intercalate, uncons)
import Data.Maybe (fromMaybe)
import Data.Ratio (denominator, numerator, (%))
import Test.QuickCheck.Arbitrary

-- | A partial function, laid out by the structure of its argument.
data a :-> c where
  Nowhere :: a :-> c
  Always :: c -> () :-> c
  Cases :: (a :-> c) -> (b :-> c) -> Either a b :-> c
  Curried :: (a :-> (b :-> c)) -> (a, b) :-> c
  Encoded :: (a -> b) -> (b -> a) -> (b :-> c) -> a :-> c

deriving instance Functor ((:->) a)

lookUp :: (a :-> c) -> a -> Maybe c
lookUp Nowhere _ = Nothing
lookUp (Always result) _ = Just result
lookUp (Cases left right) argument = either (lookUp left) (lookUp right) argument
lookUp (Curried outer) (a, b) = lookUp outer a >>= (`lookUp` b)
lookUp (Encoded encode _ inner) argument = lookUp inner (encode argument)

entries :: (a :-> c) -> [(a, c)]
entries Nowhere = []
entries (Always result) = [((), result)]
entries (Cases left right) = [(Left a, c) | (a, c) <- entries left] ++ [(Right b, c) | (b, c) <- entries right]
entries (Curried outer) = [((a, b), c) | (a, inner) <- entries outer, (b, c) <- entries inner]
entries (Encoded _ decode inner) = [(decode b, c) | (b, c) <- entries inner]

-- | Drops the whole table, or else prunes a part of it.
prune :: (c -> [c]) -> (a :-> c) -> [a :-> c]
prune shrinkResult table = case table of
  Nowhere -> []
  Always result -> Nowhere : map Always (shrinkResult result)
  Cases left right ->
    Nowhere : map (Cases left) (prune shrinkResult right) ++ map (`Cases` right) (prune shrinkResult left)
  Curried outer -> Nowhere : map Curried (prune (prune shrinkResult) outer)
  Encoded encode decode inner -> Nowhere : map (Encoded encode decode) (prune shrinkResult inner)

class Function a where
  function :: (a -> b) -> a :-> b

functionMap :: Function b => (a -> b) -> (b -> a) -> (a -> c) -> a :-> c
functionMap encode decode f = Encoded encode decode (function (f . decode))

functionShow :: (Show a, Read a) => (a -> c) -> a :-> c
functionShow = functionMap show read

functionIntegral :: Integral a => (a -> b) -> a :-> b
functionIntegral = functionMap toInteger fromInteger

functionRealFrac :: RealFrac a => (a -> b) -> a :-> b
functionRealFrac = functionMap (parts . toRational) (\(above, below) -> fromRational (above % below))
  where
    parts exact = (numerator exact, denominator exact)

functionBoundedEnum :: (Eq a, Bounded a, Enum a) => (a -> b) -> a :-> b
functionBoundedEnum = functionMap (fromMaybe 0 . (`elemIndex` values)) (values !!)
  where
    values = [minBound ..]

instance Function () where
  function f = Always (f ())

instance (Function a, Function b) => Function (Either a b) where
  function f = Cases (function (f . Left)) (function (f . Right))

instance (Function a, Function b) => Function (a, b) where
  function f = Curried (function (\a -> function (\b -> f (a, b))))

instance (Function a, Function b, Function c) => Function (a, b, c) where
  function = functionMap (\(a, b, c) -> (a, (b, c))) (\(a, (b, c)) -> (a, b, c))

instance Function a => Function (Maybe a) where
  function = functionMap (maybe (Left ()) Right) (either (const Nothing) Just)

instance Function a => Function [a] where
  function = functionMap uncons (maybe [] (uncurry (:)))

instance Function Bool where
  function = functionMap (\flag -> if flag then Just () else Nothing) (== Just ())

-- | The sign, and then digits in the base 2 that has no zero, so each number has one spelling.
instance Function Integer where
  function = functionMap encode decode
    where
      encode n = if n < 0 then Left (digits (-n - 1)) else Right (digits n)
      decode = either (\spelt -> -value spelt - 1) value
      digits 0 = []
      digits n = even n : digits ((n - 1) `div` 2)
      value = foldr (\isTwo rest -> 2 * rest + if isTwo then 2 else 1) 0

instance Function Int where function = functionIntegral
instance Function Word where function = functionIntegral
instance Function Double where function = functionRealFrac
instance Function Float where function = functionRealFrac
instance Function Ordering where function = functionBoundedEnum
instance Function Char where function = functionMap fromEnum toEnum

-- | A table can be shown only once it has been shrunk as far as it will go.
data Shrunk = Shrunk | NotShrunk

data Fun a b = Fun (a :-> b, b, Shrunk) (a -> b)

tabulated :: (a :-> b) -> b -> Shrunk -> Fun a b
tabulated table fallback shrunk = Fun (table, fallback, shrunk) (fromMaybe fallback . lookUp table)

instance (Show a, Show b) => Show (Fun a b) where
  show (Fun (_, _, NotShrunk) _) = "<fun>"
  show (Fun (table, fallback, Shrunk) _) = "{" ++ intercalate ", " (rows ++ ["_->" ++ show fallback]) ++ "}"
    where
      rows = [show a ++ "->" ++ show b | (a, b) <- entries table]

instance (Function a, CoArbitrary a, Arbitrary b) => Arbitrary (Fun a b) where
  arbitrary = applyArbitrary2 (\f fallback -> tabulated (function f) fallback NotShrunk)
  shrink (Fun (table, fallback, shrunk) _) =
    [tabulated smaller fallback NotShrunk | smaller <- prune shrink table]
      ++ [tabulated table simpler NotShrunk | simpler <- shrink fallback]
      ++ [tabulated table fallback Shrunk | NotShrunk <- [shrunk]]

apply, applyFun :: Fun a b -> a -> b
apply = applyFun
applyFun (Fun _ f) = f

applyFun2 :: Fun (a, b) c -> a -> b -> c
applyFun2 = curry . applyFun

applyFun3 :: Fun (a, b, c) d -> a -> b -> c -> d
applyFun3 f a b c = applyFun f (a, b, c)

pattern Fn :: (a -> b) -> Fun a b
pattern Fn f <- (applyFun -> f)

pattern Fn2 :: (a -> b -> c) -> Fun (a, b) c
pattern Fn2 f <- (applyFun2 -> f)

pattern Fn3 :: (a -> b -> c -> d) -> Fun (a, b, c) d
pattern Fn3 f <- (applyFun3 -> f)
