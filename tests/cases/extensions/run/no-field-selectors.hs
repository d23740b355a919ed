{-# LANGUAGE NoFieldSelectors, DisambiguateRecordFields, OverloadedRecordDot #-}
data Item = Item {id :: Int, price :: Double} deriving Show

price :: Item -> Double
price Item {price = p} = p * 2

main = do
  let item = Item {id = 1, price = 2.5}
  print (id item, item.id, price item, item {price = 4})
