data T = A | B | A
data T = C
class K a where { m :: a; m :: a }

main :: IO ()
main = pure ()
