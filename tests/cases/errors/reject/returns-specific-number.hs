size :: Num b => [a] -> b
size xs = length xs

main :: IO ()
main = pure ()
