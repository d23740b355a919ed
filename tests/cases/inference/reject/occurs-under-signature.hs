f :: Int
f = length (let g = undefined in (\x -> x : x) g)

main = pure ()
