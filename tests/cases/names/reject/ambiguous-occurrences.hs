import Data.Map
import Data.Set (map, Set)
data Maybe a = Just a
lookup = 1
a = lookup
b = map
c :: Maybe a
c = Just 1
data R = R { id :: Int }
d r = id r
e = R { id = 1 }
f r = r { id = 2 }

main :: IO ()
main = pure ()
