planets :: [(String, Double)]
planets =
  [ ("Mercury", 0.39),
    ("Venus", 0.72),
    ("Earth", 1.0),
  ]

main :: IO ()
main = mapM_ print planets
