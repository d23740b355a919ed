infixl 5 +++
infixr 5 +++
a +++ b = a

main :: IO ()
main = pure ()
