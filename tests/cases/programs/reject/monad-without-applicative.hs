newtype Logger a = Logger (a, [String])

instance Functor Logger where
  fmap f (Logger (a, l)) = Logger (f a, l)

instance Monad Logger where
  Logger (a, l) >>= f = let Logger (b, m) = f a in Logger (b, l ++ m)

main :: IO ()
main = let Logger (_, l) = Logger ((), ["hi"]) >> Logger ((), ["there"]) in print l
