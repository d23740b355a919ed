data Either a b = Left a | Right b

flipped :: Either a b -> Either b a
flipped (Left a) = Right a

main :: IO ()
main = pure ()
