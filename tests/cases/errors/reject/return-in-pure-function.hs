double :: Int -> Int
double x = return (x * 2)

main :: IO ()
main = pure ()
