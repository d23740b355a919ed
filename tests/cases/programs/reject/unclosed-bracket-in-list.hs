planets :: [(String, Double)]
planets =
  [ ("Mercury", 0.39)
  , ("Venus", 0.72)
  , ("Earth", 1.0)

nearest :: String
nearest = fst (head planets)

main = putStrLn nearest
