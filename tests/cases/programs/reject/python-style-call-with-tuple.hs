area :: Double -> Double -> Double
area w h = w * h

paintNeeded :: Double -> Double -> Double
paintNeeded w h = area(w, h) / 12

main :: IO ()
main = do
  putStrLn "litres:"
  print (paintNeeded 4 2.5)
