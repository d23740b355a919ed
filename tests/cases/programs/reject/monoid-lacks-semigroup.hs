newtype Longest = Longest String deriving Show

instance Monoid Longest where
  mempty = Longest ""
  mappend (Longest a) (Longest b)
    | length a >= length b = Longest a
    | otherwise = Longest b

main :: IO ()
main = print (foldMap Longest (words "a quick test"))
