-- Lab 1: temperatures
celsiusToF c = c * 9 / 5 + 32

describe t
  | t < 0 = "freezing"
  | t < 15 = "cold"
  | t < 25 = "nice"
  | otherwise = "hot"

week = [("Mon", -3.5), ("Tue", 0), ("Wed", 12.25), ("Thu", 18), ("Fri", 31.1), ("Sat", 0.05)]

average xs = sum xs / fromIntegral (length xs)

warmest [x] = x
warmest (x:xs) = if snd x > snd rest then x else rest
  where rest = warmest xs

printAll [] = return ()
printAll ((d,t):rest) = do
  putStrLn (d ++ ": " ++ show t ++ "C = " ++ show (celsiusToF t) ++ "F, " ++ describe t)
  printAll rest

main = do
  printAll week
  let temps = map snd week
  putStr "Average: "
  print (average temps)
  print (warmest week)
  print [round t | t <- temps]
  print (map truncate temps, map ceiling temps)
  print (zipWith (-) (tail temps) temps)
  print [celsiusToF c | c <- [0,12.5..45]]
  print (warmest (filter (\(_, t) -> t > 40) week))
