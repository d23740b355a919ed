size :: Show a => Int
size = 3

main = pure ()
