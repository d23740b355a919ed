{-# OPTIONS_GHC -Wincomplete-patterns #-}
data Day = Mon | Tue | Wed | Thu | Fri | Sat | Sun
data Tree a = Leaf | Node (Tree a) a (Tree a)
data Op = Int :+ Int | Neg {operand :: Int}
first :: [a] -> a
first (x : _) = x
second :: [a] -> a
second [] = undefined
second [x] = x
third :: [a] -> Int
third [] = 0
third (_ : _ : _) = 2
weekend :: Day -> Bool
weekend Sat = True
digit :: Int -> String
digit 0 = "zero"
digit 1 = "one"
sign :: Int -> Int
sign n | n > 0 = 1
       | n < 0 = -1
both :: Bool -> Maybe Bool -> Int
both True (Just True) = 1
both False Nothing = 2
root :: Tree a -> a
root tree = case tree of
  Node Leaf x _ -> x
pair :: (Maybe a, Either a b) -> Int
pair (Nothing, Left _) = 0
pair (Just _, _) = 1
answer :: String -> Bool
answer "y" = True
operate :: Op -> Int
operate Neg {} = 0
nested :: [a] -> Int
nested [] = 0
nested xs = case xs of _ : _ -> 1
letter :: Char -> Int -> Int
letter 'a' 1 = 1
main = pure ()
