{-# LANGUAGE PatternSynonyms #-}
pattern Head x <- x : _

main = print (Head 1 :: [Int])
