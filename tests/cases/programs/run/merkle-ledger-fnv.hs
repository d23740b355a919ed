{-# LANGUAGE OverloadedStrings, DerivingStrategies #-}
import Data.Bits (xor)
import qualified Data.ByteString.Lazy as BL
import qualified Data.ByteString.Lazy.Char8 as BC
import Data.ByteString.Builder (toLazyByteString, word64LE, word64HexFixed)
import Data.Foldable (asum)
import Data.Word

newtype Hash = Hash Word64 deriving newtype Eq

instance Show Hash where
  show (Hash h) = BC.unpack (toLazyByteString (word64HexFixed h))

fnv :: BL.ByteString -> Hash
fnv = Hash . BL.foldl' (\h b -> (h `xor` fromIntegral b) * 0x100000001b3) 0xcbf29ce484222325

(#) :: Hash -> Hash -> Hash
Hash a # Hash b = fnv (toLazyByteString (word64LE a <> word64LE b))

data Merkle = Leaf { hash :: Hash, entry :: BL.ByteString } | Fork { hash :: Hash, l, r :: Merkle }

merkle :: [BL.ByteString] -> Merkle
merkle = head . until (null . tail) pairUp . map (Leaf =<< fnv)
  where pairUp (a : b : t) = Fork (hash a # hash b) a b : pairUp t
        pairUp t = t

proof :: BL.ByteString -> Merkle -> Maybe [Either Hash Hash]
proof x Leaf { entry = e } = if x == e then Just [] else Nothing
proof x t = asum [(Right (hash (r t)) :) <$> proof x (l t), (Left (hash (l t)) :) <$> proof x (r t)]

main :: IO ()
main = do
  let t = merkle (BC.split ';' "a pays b 5;b pays c 2;c pays a 1;a pays d 9;d pays b 4")
      verify x = (== hash t) . foldr (either (#) (flip (#))) (fnv x)
      Just p = proof "c pays a 1" t
  print (hash t, entry (r t))
  mapM_ print p
  print (verify "c pays a 1" p, verify "c pays a 100" p, proof "nobody" t)
  print (head [(n, h) | n <- [0 :: Int ..], let h = fnv (BC.pack (show n) <> "block"), take 2 (show h) == "00"])
  BC.putStrLn (entry t)
