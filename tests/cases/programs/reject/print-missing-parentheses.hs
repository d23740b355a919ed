area :: Double -> Double -> Double
area w h = w * h

main :: IO ()
main = do
  let w = 3
      h = 4.5
  putStrLn "The area is:"
  print area w h
