data Tagged a b = Tagged {tag :: a, payload :: b, count :: Int} | Bare {tag :: a} deriving (Show)

main :: IO ()
main = do
  let start = Tagged {count = 1, tag = 'x', payload = True}
  print start {payload = "text"}
  print start {tag = 2.5, count = 2}
  print ((Bare 'y' :: Tagged Char ()) {tag = "z"})
  print (case Tagged undefined False 0 of Tagged {payload = True, tag = 'x'} -> 1; _ -> 2)
