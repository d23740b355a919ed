{-# LANGUAGE RecordWildCards #-}
module Main where

import qualified Data.IntMap.Strict as IM
import Data.Bool (bool)
import Data.List (permutations)

data VM = VM { pc :: !Int, mem :: !(IM.IntMap Int) }

run :: [Int] -> [Int] -> [Int]
run code = go VM { pc = 0, mem = IM.fromDistinctAscList (zip [0 ..] code) }
  where
    go vm@VM {..} input = case op `mod` 100 of
        1 -> binary (+)
        2 -> binary (*)
        3 -> go (store 1 (head input)) (tail input)
        4 -> arg 1 : go vm { pc = pc + 2 } input
        5 -> go vm { pc = bool (pc + 3) (arg 2) (arg 1 /= 0) } input
        8 -> binary (\a b -> fromEnum (a == b))
        99 -> []
        n -> errorWithoutStackTrace ("bad opcode " ++ show n ++ " at " ++ show pc)
      where
        op = mem IM.! pc
        raw i = mem IM.! (pc + i)
        arg i | odd (op `div` 10 ^ (i + 1)) = raw i
              | otherwise = IM.findWithDefault 0 (raw i) mem
        store i v = VM (pc + i + 1) (IM.insert (raw i) v mem)
        binary f = go (store 3 (arg 1 `f` arg 2)) input

main :: IO ()
main = do
    let load s = read ("[" ++ s ++ "]")
        amp = load "3,20,3,21,1002,21,7,21,1,20,21,21,4,21,99"
        countdown = load "3,30,4,30,1001,30,-1,30,1005,30,2,99"
        doubler = load "3,30,102,2,30,30,4,30,1105,1,0"
    print $ run countdown [6]
    print $ maximum [(foldl (\s p -> head (run amp [p, s])) 0 ps, ps) | ps <- permutations [0 .. 4]]
    let loop = run doubler (3 : loop)
    print $ take 3 (drop 59 loop)
    print $ run (load "104,7,42") []
