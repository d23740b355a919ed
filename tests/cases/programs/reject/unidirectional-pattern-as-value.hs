{-# LANGUAGE PatternSynonyms #-}
pattern Head :: a -> [a]
pattern Head x <- x : _

firstOr :: a -> [a] -> a
firstOr _ (Head x) = x
firstOr d _ = d

main :: IO ()
main = print (firstOr 0 (Head 5))
