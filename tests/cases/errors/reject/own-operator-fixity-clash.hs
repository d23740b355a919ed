infixr 6 <+>

(<+>) :: Int -> Int -> Int
a <+> b = a + b

total :: Int
total = 1 + 2 <+> 3

main :: IO ()
main = pure ()
