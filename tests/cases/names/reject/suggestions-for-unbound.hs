import Data.List (sort)
import qualified Data.Map as M
import Prelude hiding (zip)
import Data.Char hiding (ord)
data Colour = Red
foo1 = 1
a fooo = foo
b = nub
c = fromList
d = zip
e = Colour
f = Redd
g = lenght [1]
h = ord
i = 1 +++ 2
j = mapm
k = forall

main :: IO ()
main = pure ()
