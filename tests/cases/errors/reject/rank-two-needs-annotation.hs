applyBoth :: (a -> a) -> (Int, Bool) -> (Int, Bool)
applyBoth f (n, b) = (f n, f b)

main :: IO ()
main = pure ()
