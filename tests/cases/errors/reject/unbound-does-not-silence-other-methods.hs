data T = T
instance Show T where
  show _ = nope
  showsPrec _ _ = 'c'
instance Eq T where
  _ == _ = 'c'

main :: IO ()
main = pure ()
