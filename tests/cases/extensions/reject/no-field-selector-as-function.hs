{-# LANGUAGE NoFieldSelectors #-}
data Item = Item {cost :: Double}
main = print (cost (Item 1))
