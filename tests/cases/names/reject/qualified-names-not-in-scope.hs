import qualified Data.Map as M
import Data.List (sort)
import qualified Data.Set as S hiding (map)
import qualified Data.Char as C (ord)
a = M.lookupp
b = Map.lookup
c = S.map
d = C.chr
e = M.Foo
f :: M.Mapp -> Map -> Mabye a -> Just -> T.Text
f (Jus x) (M.Bin y) Maybe = 1
g = Data.Map.empty

main :: IO ()
main = pure ()
