data Shape = Circle { radius :: Double } | Rect { width, height :: Double }

area :: Shape -> Double
area Circle { width = w } = w
area (Rect w) = w

main :: IO ()
main = pure ()
