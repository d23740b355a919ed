{-# LANGUAGE OverloadedStrings #-}
import Data.String
import Control.Monad (replicateM)

data Re = None | Eps | Ch Char | Re :| Re | Re :. Re | Star Re deriving (Eq, Ord)
infixr 5 :|
infixr 6 :.

instance IsString Re where fromString = foldr ((*) . Ch) Eps

instance Num Re where
  None + r = r
  r + None = r
  r + s | r == s = r | otherwise = r :| s
  None * _ = None
  _ * None = None
  Eps * r = r
  r * Eps = r
  r * s = r :. s
  fromInteger 0 = None
  fromInteger _ = Eps
  abs = Star
  signum r = if nullable r then 1 else 0
  negate = id

instance Show Re where
  showsPrec _ None = showChar '0'
  showsPrec _ Eps = showChar '1'
  showsPrec _ (Ch c) = showChar c
  showsPrec p (a :| b) = showParen (p > 5) $ showsPrec 5 a . showChar '|' . showsPrec 5 b
  showsPrec p (a :. b) = showParen (p > 6) $ showsPrec 6 a . showsPrec 6 b
  showsPrec _ (Star a) = showsPrec 7 a . showChar '*'

nullable r = case r of
  { Eps -> True; Star _ -> True; a :| b -> nullable a || nullable b
  ; a :. b -> nullable a && nullable b; _ -> False }

d :: Re -> Char -> Re
d (Ch x) c | x == c = 1
d (a :| b) c = d a c + d b c
d (a :. b) c = d a c * b + signum a * d b c
d (Star a) c = d a c * Star a
d _ _ = 0

main :: IO ()
main = do
  let r = abs ("a" + "b") * "ab" * ("a" + "b") ^ 2
  mapM_ print (scanl d r "aab")
  print [w | n <- [0 .. 5], w <- replicateM n "ab", nullable (foldl d r w)]
