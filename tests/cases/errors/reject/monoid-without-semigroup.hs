newtype MaxInt = MaxInt Int

instance Monoid MaxInt where
  mempty = MaxInt minBound
  mappend (MaxInt a) (MaxInt b) = MaxInt (max a b)

main :: IO ()
main = pure ()
