data T = T a
type S = [elem]
data U abc = U abd
class Eq b => C a
f :: Eq a => int -> Strin -> IOO -> Integr
f = 1
type K :: *

main :: IO ()
main = pure ()
