module Main where

import Control.Monad (foldM)
import Data.Char (isDigit, isSpace)

data Token = Num Double | Op Char | Open | Close deriving (Show, Eq)

tokenize :: String -> Either String [Token]
tokenize "" = Right []
tokenize s@(c:cs)
    | isSpace c = tokenize cs
    | isDigit c, [(n, rest)] <- reads s = (Num n :) <$> tokenize rest
    | c `elem` "+-*/^" = (Op c :) <$> tokenize cs
    | Just t <- lookup c [('(', Open), (')', Close)] = (t :) <$> tokenize cs
    | otherwise = Left $ "unexpected " ++ show c

prec :: Char -> Int
prec c = case c of '^' -> 3
                   '*' -> 2
                   '/' -> 2
                   _   -> 1

shunt :: [Token] -> [Token] -> [Token]
shunt st [] = st
shunt st (n@Num{} : ts) = n : shunt st ts
shunt st (Open : ts) = shunt (Open : st) ts
shunt st (Close : ts) = let (out, st') = break (== Open) st in out ++ shunt (drop 1 st') ts
shunt st (Op o : ts) = out ++ shunt (Op o : st') ts
  where (out, st') = span pops st
        pops (Op p) = prec p > prec o || prec p == prec o && o /= '^'
        pops _ = False

rpn :: [Token] -> Either String Double
rpn ts = foldM step [] ts >>= \st -> case st of [v] -> Right v; _ -> Left ("left over: " ++ show st)
  where step st (Num n) = Right (n : st)
        step (b:a:st) (Op o) = Right (apply o a b : st)
        step st t = Left ("stuck at " ++ show t ++ " with " ++ show st)
        apply '+' = (+); apply '-' = (-); apply '*' = (*); apply '/' = (/); apply _ = (**)

main :: IO ()
main = getContents >>= mapM_ (\l -> putStrLn $ l ++ " => " ++ either ("error: " ++) show (tokenize l >>= rpn . shunt [])) . lines
