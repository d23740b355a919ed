{-# LANGUAGE FunctionalDependencies, UndecidableInstances, DefaultSignatures, DeriveAnyClass, TypeFamilies #-}
class Describe a where
  describe :: a -> String
  default describe :: Show a => a -> String
  describe x = "<" ++ show x ++ ">"

instance Describe Int
instance {-# OVERLAPPABLE #-} Describe a => Describe [a] where
  describe = concatMap describe
instance Describe [Char] where
  describe = id

data Colour = Red deriving (Show, Describe)

data Z = Z
newtype S n = S n

class Add a b c | a b -> c where
  add :: a -> b -> c
instance Add Z b b where
  add _ b = b
instance Add a b c => Add (S a) b (S c) where
  add (S a) b = S (add a b)

class Count n where count :: n -> Int
instance Count Z where count _ = 0
instance Count n => Count (S n) where count (S n) = 1 + count n

class Gather r where gather :: [Int] -> r
instance a ~ () => Gather (IO a) where gather = print . reverse
instance (a ~ Int, Gather r) => Gather (a -> r) where gather xs x = gather (x : xs)

main :: IO ()
main = do
  putStrLn (describe [1 :: Int, 2] ++ describe "text" ++ describe [Red])
  print (count (add (S (S Z)) (S Z)))
  gather [] 1 2 3
  gather []
