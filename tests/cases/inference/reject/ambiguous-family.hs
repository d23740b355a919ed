{-# LANGUAGE TypeFamilies #-}
type family F a

same :: F a -> F a
same x = x

main = pure ()
