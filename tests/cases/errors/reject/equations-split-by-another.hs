fact :: Int -> Int
fact 0 = 1

double :: Int -> Int
double x = 2 * x

fact n = n * fact (n - 1)

main :: IO ()
main = pure ()
