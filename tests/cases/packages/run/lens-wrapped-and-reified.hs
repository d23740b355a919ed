{-# LANGUAGE TypeFamilies #-}

import Control.Lens
import Control.Lens.Extras (is)
import Control.Monad.State
import qualified Data.ByteString.Char8 as Bytes
import Data.Char (toUpper)
import qualified Data.IntSet.Lens as IntSet
import Data.List.Lens
import qualified Data.Map as Map
import Data.Monoid
import qualified Data.Sequence as Seq
import Data.Sequence.Lens
import qualified Data.Text as Text
import Data.Text.Lens
import Data.Word (Word8)
import Numeric.Lens

newtype Metres = Metres Double deriving (Show)

instance Wrapped Metres where
  type Unwrapped Metres = Double
  _Wrapped' = iso (\(Metres m) -> m) Metres

main :: IO ()
main = do
  print (ala Sum foldMap [1, 2, 3 :: Int], alaf Any foldMap even [1, 3 :: Int], op Product (Product 'x'))
  print (Sum (2 :: Int) & _Wrapped %~ show, Metres 2 & _Wrapped' *~ 3, [(1 :: Int, 'a')] ^. _Unwrapped' :: Map.Map Int Char)
  print (case First (Just 'a') of Wrapped inner -> inner)
  print [(1 :: Int, 2) & runLens field +~ 10 | field <- [Lens _1, Lens _2]]
  print (("ab", [1, 2 :: Int]) ^.. runFold ((,) <$> Fold (_1 . folded) <*> Fold (_2 . folded)))
  print (('a', 'b') ^.. runFold (Fold _2 <> Fold _1), ('a', 'b') ^. runGetter ((,) <$> Getter _2 <*> Getter _1))
  print (is _Just (Just ()), "report.txt" ^? suffixed ".txt", stripSuffix "x" "ab")
  print (Text.pack "ab cd" & unpacked . worded . _head %~ toUpper, "xyz" ^. packed ^@.. (text :: IndexedTraversal' Int Text.Text Char))
  print (Text.pack "ab" ^. lazy . reversed . strict, Bytes.pack "abc" & each +~ 1, Bytes.pack "abc" ^? ix 1, Bytes.pack "abc" ^? _last)
  print (Seq.fromList "abcde" & sliced 1 3 %~ toUpper, Seq.fromList "abcde" ^@.. slicedFrom 3, seqOf both ('a', 'b'), Seq.fromList "ab" ^. viewL)
  print (IntSet.setOf folded [3, 1, 3] ^.. IntSet.members)
  print (map (preview hex) ["ff", "FF", "-1a", "", "g", "1 "] :: [Maybe Int], binary # (-5 :: Int), base 36 # (1295 :: Int))
  print (map (preview integral) [255, 256] :: [Maybe Word8], 20 & multiplying 1.8 . adding 32 +~ (9 :: Double))
  print ("abcd" ^@.. itakingWhile (\i _ -> i < 2) itraversed, "abcd" & idroppingWhile (\i _ -> i < 2) itraversed %~ toUpper)
  print (imapAccumLOf itraversed (\i total a -> (total + a, i * total)) 0 [5, 6, 7], imapAccumROf itraversed (\i total a -> (total + a, i + total)) 0 [5, 6, 7])
  print (Map.fromList [(1 :: Int, 'a'), (2, 'b')] & traverseMax %~ toUpper, Map.fromList [(1 :: Int, 'a')] ^@? traverseMin)
  print ("abc" ^@. ipartsOf itraversed, ("ab" & partsOf' traverse %~ reverse), ifailover itraversed (+) [10, 20] :: Maybe [Int])
  print [(part, rebuild "_") | Context rebuild part <- contexts "abc"]
  print (foldl1Of' both (-) (5, 3 :: Int), foldr1Of' each (-) (5, 3, 1 :: Int), toNonEmptyOf _1 ('a', 'b'), "ab" ^.. foldring foldr)
  print (map (maybe 0 (+ 1) & outside _Nothing .~ const (-1)) [Nothing, Just (1 :: Int)], Nothing & non' _Empty %~ ('a' :))
  print (runState ((,) <$> (_1 <#%= (+ 1)) <*> (_2 #%%= \c -> (c, toUpper c))) (1 :: Int, 'a'))
  print (ifoldr' (\i a later -> (i, a) : later) [] "ab", ifoldMap' (\i a -> replicate i a) "abc")
