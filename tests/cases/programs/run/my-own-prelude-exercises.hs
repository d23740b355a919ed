import Prelude hiding (reverse, zip, lookup, dropWhile, words, Maybe(..), maybe)
import qualified Prelude as P

data Maybe a = Nothing | Just a deriving (Show, Eq, Ord)

data List a = Nil | Cons a (List a) deriving Show

maybe d _ Nothing  = d
maybe _ f (Just x) = f x

reverse xs = rev xs []
  where
  rev []     acc = acc
  rev (y:ys) acc = rev ys (y:acc)

zip (a:as) (b:bs) = (a,b) : zip as bs
zip _      _      = []

lookup k = foldr (\(k',v) rest -> if k == k' then Just v else rest) Nothing

dropWhile p xs = fst (foldr f ([],[]) xs)
  where f x (ys,zs) = (if p x then ys else x:zs, x:zs)

words s = case dropWhile (==' ') s of
            "" -> []
            s' -> let (w,r) = break (==' ') s' in w : words r

myFoldl f z xs = foldr (\x g a -> g (f a x)) id xs z

main = do
  print (reverse "stressed" , reverse [1..5] == P.reverse [1..5])
  print (zip [1..] (words "  one two   three "))
  print (lookup 2 (zip [1..] [-1.5, -2.5]), P.lookup 9 [(1,'a')])
  print (maybe 0 length (Just "four"))
  print (myFoldl (-) 100 [1,2,3], foldr (-) 100 [1,2,3])
  print (foldr Cons Nil [Just 1, Nothing])
  putStrLn (myFoldl (\a x -> "(" ++ a ++ "+" ++ show x ++ ")") "0" [1..4])
