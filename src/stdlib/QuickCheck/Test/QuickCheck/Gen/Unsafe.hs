-- | Running generators inside other structures. Two generators that are run by the same function get
-- the same seed, so their values are not independent.
module Test.QuickCheck.Gen.Unsafe (promote, delay, Capture (..), capture) where

import Test.QuickCheck.Gen

-- | A function that runs any generator with the current seed and size.
newtype Capture = Capture (forall a. Gen a -> a)

capture :: Gen Capture
capture = MkGen (\seed size -> Capture (\generator -> unGen generator seed size))

delay :: Gen (Gen a -> a)
delay = (\(Capture run) -> run) <$> capture

promote :: Monad m => m (Gen a) -> Gen (m a)
promote generators = do
  run <- delay
  pure (run <$> generators)
