{-# LANGUAGE DefaultSignatures #-}

-- | Evaluating a value completely. Here are the instances for the types that every program loads;
-- "Thunkbook.Public.Control.DeepSeq" has the rest.
module Control.DeepSeq
  ( NFData (..), deepseq, force, ($!!), (<$!!>), rwhnf, NFData1 (..), rnf1, NFData2 (..), rnf2
  ) where

import GHC.Base (NonEmpty, Void)
import GHC.Generics
import GHC.Num (Natural)
import GHC.Real (Ratio (..))

infixr 0 $!!, `deepseq`
infixl 4 <$!!>

class NFData a where
  rnf :: a -> ()
  default rnf :: (Generic a, GNFData (Rep a)) => a -> ()
  rnf = genericRnf rwhnf . from

class NFData1 f where
  liftRnf :: (a -> ()) -> f a -> ()
  default liftRnf :: (Generic1 f, GNFData (Rep1 f)) => (a -> ()) -> f a -> ()
  liftRnf evaluate = genericRnf evaluate . from1

class NFData2 p where
  liftRnf2 :: (a -> ()) -> (b -> ()) -> p a b -> ()

deepseq :: NFData a => a -> b -> b
deepseq x result = rnf x `seq` result

force :: NFData a => a -> a
force x = x `deepseq` x

($!!) :: NFData a => (a -> b) -> a -> b
f $!! x = x `deepseq` f x

(<$!!>) :: (Monad m, NFData b) => (a -> b) -> m a -> m b
f <$!!> action = action >>= \x -> return $!! f x

rwhnf :: a -> ()
rwhnf x = x `seq` ()

rnf1 :: (NFData1 f, NFData a) => f a -> ()
rnf1 = liftRnf rnf

rnf2 :: (NFData2 p, NFData a, NFData b) => p a b -> ()
rnf2 = liftRnf2 rnf rnf

-- | Evaluates a representation, given how to evaluate its parameter.
class GNFData f where
  genericRnf :: (p -> ()) -> f p -> ()

instance GNFData V1 where genericRnf _ = rwhnf
instance GNFData U1 where genericRnf _ = rwhnf
instance GNFData Par1 where genericRnf evaluate = evaluate . unPar1
instance NFData c => GNFData (K1 i c) where genericRnf _ = rnf . unK1
instance NFData1 f => GNFData (Rec1 f) where genericRnf evaluate = liftRnf evaluate . unRec1
instance GNFData f => GNFData (M1 i c f) where genericRnf evaluate = genericRnf evaluate . unM1

instance (GNFData f, GNFData g) => GNFData (f :+: g) where
  genericRnf evaluate (L1 left) = genericRnf evaluate left
  genericRnf evaluate (R1 right) = genericRnf evaluate right

instance (GNFData f, GNFData g) => GNFData (f :*: g) where
  genericRnf evaluate (left :*: right) = genericRnf evaluate left `seq` genericRnf evaluate right

instance (NFData1 f, GNFData g) => GNFData (f :.: g) where
  genericRnf evaluate = liftRnf (genericRnf evaluate) . unComp1

instance NFData Int where rnf = rwhnf
instance NFData Word where rnf = rwhnf
instance NFData Integer where rnf = rwhnf
instance NFData Natural where rnf = rwhnf
instance NFData Float where rnf = rwhnf
instance NFData Double where rnf = rwhnf
instance NFData Char where rnf = rwhnf
instance NFData Bool where rnf = rwhnf
instance NFData Ordering where rnf = rwhnf
instance NFData () where rnf = rwhnf
instance NFData Void where rnf = rwhnf
instance NFData (a -> b) where rnf = rwhnf

instance NFData1 [] where liftRnf evaluate = foldr (seq . evaluate) ()
instance NFData1 Maybe where liftRnf = maybe ()
instance NFData1 NonEmpty where liftRnf evaluate = foldr (seq . evaluate) ()
instance NFData1 Ratio where liftRnf evaluate (top :% bottom) = evaluate top `seq` evaluate bottom
instance NFData a => NFData1 (Either a) where liftRnf = liftRnf2 rnf
instance NFData a => NFData1 ((,) a) where liftRnf = liftRnf2 rnf

instance NFData2 Either where liftRnf2 = either
instance NFData2 (,) where liftRnf2 first second (a, b) = first a `seq` second b

instance NFData a => NFData [a] where rnf = rnf1
instance NFData a => NFData (Maybe a) where rnf = rnf1
instance NFData a => NFData (NonEmpty a) where rnf = rnf1
instance NFData a => NFData (Ratio a) where rnf = rnf1
instance (NFData a, NFData b) => NFData (Either a b) where rnf = rnf2
instance (NFData a, NFData b) => NFData (a, b) where rnf = rnf2

instance (NFData a, NFData b, NFData c) => NFData (a, b, c) where
  rnf (a, b, c) = a `deepseq` rnf (b, c)
