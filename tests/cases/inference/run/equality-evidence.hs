{-# LANGUAGE GADTs, TypeFamilies #-}
data Same a b where
  Same :: Same a a

given :: Same a b -> ((a ~ b) => r) -> r
given Same x = x

convert :: Same a b -> a -> b
convert proof x = given proof x

type family Index s
type instance Index [a] = Integer

position :: Integral (Index s) => s -> Int -> Index s
position _ = fromIntegral

class Keeps p where
  keep :: forall a. p -> a -> a
  keep _ x = (x :: a)

instance Keeps ()

main :: IO ()
main = print (convert Same 'x', position "abc" 2, keep () True)
