{-# LANGUAGE GeneralizedNewtypeDeriving #-}
import Control.Monad.RWS
import Data.List (elemIndex)
import Data.Maybe (fromJust)

data Exp = K Int | Var String | Exp :-: Exp | Exp :*: Exp | Let String Exp Exp | IfZ Exp Exp Exp
newtype Label = Label Int deriving (Eq, Enum, Show)
data Ins = Push Int | Peek Int | Sub | Mul | Slide | Jz Label | Jmp Label | At Label deriving (Eq, Show)

compile :: Exp -> RWS [String] [Ins] Label ()
compile e = case e of
    K n -> tell [Push n]
    Var v -> reader (fromJust . elemIndex v) >>= tell . pure . Peek
    a :-: b -> two "" a b Sub
    a :*: b -> two "" a b Mul
    Let v a b -> two v a b Slide
    IfZ c t f -> do
      (yes, end) <- (,) <$> fresh <*> fresh
      compile c; tell [Jz yes]
      compile f; tell [Jmp end, At yes]
      compile t; tell [At end]
  where
    two v a b i = compile a >> local (v :) (compile b) >> tell [i]
    fresh = get <* modify succ

peephole :: [Ins] -> [Ins]
peephole = reverse . foldl (flip add) []
  where add Mul (Push 1 : r) = r
        add Mul (Push a : Push b : r) = Push (a * b) : r
        add Sub (Push a : Push b : r) = Push (b - a) : r
        add i r = i : r

exec :: [Ins] -> [Int] -> [Int]
exec [] st = st
exec (i : is) st = case (i, st) of
  (Push n, _) -> exec is (n : st)
  (Peek n, _) -> exec is (st !! n : st)
  (Sub, b : a : r) -> exec is (a - b : r)
  (Mul, b : a : r) -> exec is (a * b : r)
  (Slide, v : _ : r) -> exec is (v : r)
  (Jz l, v : r) -> exec (if v == 0 then dropWhile (/= At l) is else is) r
  (Jmp l, _) -> exec (dropWhile (/= At l) is) st
  (At _, _) -> exec is st

main :: IO ()
main = mapM_ demo [Let "x" (K 2 :-: K 9) (Var "x" :*: (Var "x" :*: K 1)), IfZ (K 3 :-: K 3) (IfZ (K 1) (K 10) (K 20)) (K 30)]
  where demo e = do
          let (next, code) = execRWS (compile e) [] (Label 0)
          mapM_ print [code, peephole code]
          print (next, exec code [], exec (peephole code) [])
