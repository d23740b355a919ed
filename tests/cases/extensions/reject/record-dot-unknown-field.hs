{-# LANGUAGE OverloadedRecordDot #-}
data Item = Item {cost :: Double}
total :: Item -> Double
total item = item.price
main = pure ()
