{-# LANGUAGE RoleAnnotations #-}
module Main
  ( -- * Filters
    Bloom, fromList, member
    -- * Hashing
  , Hash (..)
  , main
  ) where

import Data.Array.Unboxed (UArray, accumArray, bounds, elems, (!))
import Data.Bits
import Data.Char (ord)
import Data.List (foldl')
import Data.Word (Word32)

class Hash a where
  hashWith :: Word32 -> a -> Word32

mix :: Word32 -> Word32
mix h0 = let h1 = (h0 `xor` (h0 `unsafeShiftR` 16)) * 0x85ebca6b
             h2 = (h1 `xor` (h1 `unsafeShiftR` 13)) * 0xc2b2ae35
         in h2 `xor` (h2 `unsafeShiftR` 16)

instance Hash Int where hashWith s n = mix (s `rotateL` 5 + fromIntegral n)
instance Hash Char where hashWith s = hashWith s . ord
instance Hash a => Hash [a] where hashWith = foldl' hashWith
instance (Hash a, Hash b) => Hash (a, b) where hashWith s (a, b) = s `hashWith` a `hashWith` b

type role Bloom nominal
data Bloom a = Bloom !Word32 !(UArray Word32 Bool)

-- | /O(k)/. Positions of an element.
slots :: Hash a => Word32 -> Word32 -> a -> [Word32]
slots k m x = [hashWith (mix s) x `mod` m | s <- [1 .. k]]

fromList :: Hash a => Word32 -> Word32 -> [a] -> Bloom a
fromList k m xs = Bloom k (accumArray (||) False (0, m - 1) [(i, True) | x <- xs, i <- slots k m x])

member :: Hash a => a -> Bloom a -> Bool
member x (Bloom k bits) = all (bits !) (slots k (snd (bounds bits) + 1) x)

main :: IO ()
main = do
  let b@(Bloom _ bits) = fromList 3 64 (words "alpha beta gamma delta")
  putStrLn [if x then '1' else '0' | x <- elems bits]
  print (map (`member` b) ["beta", "omega", ""], hashWith 0 ('a', -1 :: Int))
  sequence_ [ print (k, length (filter (`member` f) [1001 .. 2000 :: Int]))
            | k <- [1, 3, 8], let f = fromList k 2048 [1 .. 300] ]
