double :: Num a -> a -> a
double x = x + x

main :: IO ()
main = pure ()
