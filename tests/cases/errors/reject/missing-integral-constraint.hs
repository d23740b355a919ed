isEven :: Num a => a -> Bool
isEven n = n `mod` 2 == 0

main :: IO ()
main = pure ()
