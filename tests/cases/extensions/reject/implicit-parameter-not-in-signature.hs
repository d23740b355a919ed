{-# LANGUAGE ImplicitParams #-}
width :: Int
width = ?columns
main = print width
