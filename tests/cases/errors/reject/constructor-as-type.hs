data Shape = Circle Double | Square Double

radius :: Circle -> Double
radius (Circle r) = r

main :: IO ()
main = pure ()
