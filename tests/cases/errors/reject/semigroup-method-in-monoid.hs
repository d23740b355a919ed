newtype MaxInt = MaxInt Int

instance Monoid MaxInt where
  mempty = MaxInt minBound
  MaxInt a <> MaxInt b = MaxInt (max a b)

main :: IO ()
main = pure ()
