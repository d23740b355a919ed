{-# LANGUAGE RoleAnnotations #-}
import Data.Coerce
type role Tagged nominal _
data Tagged t a = Tagged a
retag :: Tagged Int a -> Tagged Bool a
retag = coerce
main = pure ()
