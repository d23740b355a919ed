fix' f = (\x -> f (x x)) (\x -> f (x x))

main :: IO ()
main = pure ()
