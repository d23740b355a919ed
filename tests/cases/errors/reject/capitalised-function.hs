double :: Int -> Int
double X = X * 2

main :: IO ()
main = pure ()
