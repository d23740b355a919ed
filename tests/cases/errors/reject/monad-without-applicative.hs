newtype Box a = Box a

instance Monad Box where
  Box x >>= f = f x

main :: IO ()
main = pure ()
