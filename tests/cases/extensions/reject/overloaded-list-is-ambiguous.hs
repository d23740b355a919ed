{-# LANGUAGE OverloadedLists #-}
main = print (length ['a', 'b'])
