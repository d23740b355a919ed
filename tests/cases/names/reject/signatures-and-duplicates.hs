import Data.List
f :: Int
f :: Int
f = 1
gg :: Int
g x x = 1
sort :: Int
h = let a = 1
        a = 2
    in a
k = \y y -> do { (p, p) <- y; let {q :: Int}; p }
infixl 5 +++
{-# INLINE zz #-}
n = 1 where { infixl 3 %%; r :: Int; r :: Int; r = 1 }

main :: IO ()
main = pure ()
