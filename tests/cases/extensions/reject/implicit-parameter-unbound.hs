{-# LANGUAGE ImplicitParams #-}
width :: (?columns :: Int) => Int
width = ?columns
half :: Int
half = width `div` 2
main = print half
