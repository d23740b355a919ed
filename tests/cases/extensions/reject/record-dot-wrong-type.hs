{-# LANGUAGE OverloadedRecordDot #-}
data Item = Item {cost :: Double}
total :: Item -> Int
total item = item.cost
main = pure ()
