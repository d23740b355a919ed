main :: IO ()
main = print (Nothing == Nothing, mempty)
