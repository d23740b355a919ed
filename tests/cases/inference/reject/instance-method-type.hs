data T = T

instance Show T where
  show T = 5 :: Int

main = pure ()
