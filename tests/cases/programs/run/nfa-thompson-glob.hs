import Control.Monad.State
import Data.Set (Set)
import qualified Data.Set as S
import qualified Data.IntMap as IM

data Re = Eps | Sym Char | AnyChar | Seq Re Re | Alt Re Re | Star Re deriving Show
data Node = Eat (Maybe Char) Int | Fork Int Int | Accept deriving Show

glob :: String -> Re
glob "" = Eps
glob ('*' : r) = Star AnyChar `Seq` glob r
glob ('?' : r) = AnyChar `Seq` glob r
glob ('[' : a : '-' : b : ']' : r) = foldr1 Alt (map Sym [a .. b]) `Seq` glob r
glob (c : r) = Sym c `Seq` glob r

new :: Node -> State (IM.IntMap Node) Int
new n = state $ \m -> (IM.size m, IM.insert (IM.size m) n m)

build :: Re -> Int -> State (IM.IntMap Node) Int
build Eps k = return k
build (Sym c) k = new (Eat (Just c) k)
build AnyChar k = new (Eat Nothing k)
build (Seq a b) k = build a =<< build b k
build (Alt a b) k = new =<< Fork <$> build a k <*> build b k
build (Star a) k = do
  hole <- new Accept
  body <- build a hole
  hole <$ modify (IM.insert hole (Fork body k))

matches :: Re -> String -> Bool
matches re = S.member 0 . foldl step (close S.empty start)
  where
    (start, g) = runState (new Accept >>= build re) IM.empty
    close seen i | i `S.member` seen = seen
                 | Fork a b <- g IM.! i = foldl close (S.insert i seen) [a, b]
                 | otherwise = S.insert i seen
    step ss c = foldl close S.empty [k | Eat m k <- (g IM.!) <$> S.toList ss, all (== c) m]

main :: IO ()
main = do
  print (glob "a*", runState (new Accept >>= build (glob "a*")) IM.empty)
  let files = words "main.hs a.h log1.txt log22.txt logx.txt .hs"
  mapM_ (\p -> print (p, filter (matches (glob p)) files)) ["*.hs", "log[0-9]*", "?.?", "*", ""]
  print (matches (Star (Star (Sym 'a')) `Seq` Sym 'b') (replicate 300 'a'))
