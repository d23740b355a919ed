a :: Int -> Bool
a 0 = not 'c'
a _ = nope
b x = not 'c' && nope

main :: IO ()
main = pure ()
