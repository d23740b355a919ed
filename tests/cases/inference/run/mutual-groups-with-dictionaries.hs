isEven 0 = True
isEven n = isOdd (n - 1)

isOdd 0 = False
isOdd n = isEven (n - 1)

walk [] acc = acc
walk (x : xs) acc = skip xs (acc + x)

skip [] acc = acc
skip (_ : xs) acc = walk xs acc

(low, high) = (minimum values, maximum values) where values = [3, 1, 4]

pair :: (Int, String)
first :: Int
pair@(first, _) = (1, "one")

main = do
  print (isEven (10 :: Int), isOdd (7 :: Integer))
  print (walk [1.5, 2, 3] 0, walk [1, 2, 3] 0)
  print (low, high, pair, first)
  let (same, swap) = (id, \(a, b) -> (b, a))
  print (same 1, same 'x', swap (1, 'y'))
