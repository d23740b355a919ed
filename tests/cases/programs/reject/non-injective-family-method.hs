{-# LANGUAGE TypeFamilies #-}
class Store s where
  type Key s
  keys :: s -> [Key s]
  validKey :: Key s -> Bool

instance Store [a] where
  type Key [a] = Int
  keys xs = [0 .. length xs - 1]
  validKey = (>= 0)

main :: IO ()
main = print (keys "abc")
