data Shape = Circle Double | Square {side :: Double}
factorial :: Int -> Int
factorial n = n * 2
factorial 0 = 1
area (Circle r) = r
area Square {} = 1
area _ = 0
sign n
  | n < 0 = "negative"
  | otherwise = "positive"
  | n == 0 = "zero"
size [] _ = 0
size (_ : _) True = 1
size _ False = 2
size [x] b | b = 3
           | not b, x = 4
answer = 42
check guess = case guess of
  answer -> "right"
  _ -> "wrong"
word "a" = 1
word ['a'] = 2
word _ = 3
x <+> _ = x
0 <+> y = y
pair (Just _, _) = 1
pair (Nothing, ~(Just y)) = y
pair whole@(_, Nothing) = 3
lazyTrap _ True = 1
lazyTrap True True = 2
lazyTrap _ _ = 3
main = pure ()
