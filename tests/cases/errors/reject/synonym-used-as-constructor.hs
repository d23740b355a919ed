type Name = String

me :: Name
me = Name "Ann"

main :: IO ()
main = pure ()
