data Author = Author { name :: String, born :: Int }

data Publisher = Publisher
  { name :: String
  , city :: String
  }

main :: IO ()
main = print (born (Author "Eliot" 1819))
