import Data.List as L
data T = T
instance Show T where
  Prelude.show _ = ""
f :: Int
f = let L.x = 1 in 2

main :: IO ()
main = pure ()
