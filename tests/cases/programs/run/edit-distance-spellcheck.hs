import Data.Array
import Data.List (sortOn)

data Edit = Keep Char | Swap Char Char | Insert Char | Delete Char deriving (Eq, Show)

table :: String -> String -> Array (Int, Int) Int
table a b = d
  where
    bnds = ((0, 0), (length a, length b))
    d = listArray bnds (map cost (range bnds))
    cost (i, 0) = i
    cost (0, j) = j
    cost (i, j) = minimum [ d ! (i-1, j) + 1
                          , d ! (i, j-1) + 1
                          , d ! (i-1, j-1) + fromEnum (a !! (i-1) /= b !! (j-1)) ]

distance a b = let t = table a b in t ! snd (bounds t)

script :: String -> String -> [Edit]
script a b = reverse (back (length a) (length b))
  where
    t = table a b
    back 0 0 = []
    back i j
      | i > 0 && t ! (i, j) == t ! (i-1, j) + 1 = Delete x : back (i-1) j
      | j > 0 && t ! (i, j) == t ! (i, j-1) + 1 = Insert y : back i (j-1)
      | otherwise = (if x == y then Keep x else Swap x y) : back (i-1) (j-1)
      where x = a !! (i-1); y = b !! (j-1)

main = do
  print (table "ab" "ba")
  print (script "kitten" "sitting")
  let dict = words "monad monoid functor nomad function junction lambda lemma"
  sequence_ [ putStrLn (w ++ " -> " ++ show (take 3 (sortOn snd [(c, distance w c) | c <- dict])))
            | w <- ["monod", "funtcor", "lamda", ""] ]
  print (ixmap (0, 4) ((,) 3) (table "flaw" "lawn"))
