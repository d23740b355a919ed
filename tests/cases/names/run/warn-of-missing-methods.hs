data Money = Money Int

instance Num Money where
  Money a + Money b = Money (a + b)

instance Show Money

instance Semigroup Money

class Pretty a where
  pretty :: a -> String
  width :: a -> Int

instance Pretty Money

main :: IO ()
main = pure ()
