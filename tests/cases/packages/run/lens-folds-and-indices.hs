import Control.Lens
import Data.Char (isUpper, toUpper)
import Data.Map qualified as Map
import Data.Map.Lens (toMapOf)
import Data.Ord (comparing)
import Data.Set qualified as Set
import Data.Set.Lens (setOf)
import Data.Tree

main :: IO ()
main = do
  let grid = [[1, 2, 3], [4, 5], [], [6 :: Int]]
      ages = Map.fromList [("ann", 31), ("bo", 4 :: Int)]
  print (grid ^@.. (itraversed <.> itraversed), grid ^@.. (traversed <. traversed), grid ^@.. traversed . traversed)
  print (ages ^@.. itraversed, ages & itraversed %@~ (\name age -> length name + age), ages ^.. itraversed . asIndex)
  print ("abcdef" ^.. traversed . indices even, "abc" & traversed . index 1 %~ toUpper, "ab" ^.. traversed . withIndex)
  print (toMapOf (reindexed (* 2) traversed) "xy", setOf (folded . folded . to even) grid)
  print ([1 :: Int ..] ^.. taking 3 traversed, [1 :: Int ..] ^.. takingWhile (< 4) folded, 1 ^.. taking 4 (iterated (* 2)))
  print ("abCdE" & droppingWhile (not . isUpper) traversed .~ '_', "abcd" ^@.. dropping 2 traversed, "abc" ^.. backwards traversed)
  print (grid & partsOf (traversed . traversed) %~ reverse, "abc" & partsOf each .~ "x", [1, 2] & unsafePartsOf each .~ "ab")
  print ("one two\nthree" & worded . _head %~ toUpper, "a\nb" ^@.. lined)
  print (ages ^.. (ix "cy" `failing` ix "bo"), failover (ix 5) succ "ab" :: Maybe String, "ab" ^. singular _head)
  print ((1, [2, 3]) ^.. beside id traversed, ("a", "b", "c") ^. each, lastOf each "abc", findOf each (> 'a') "abc")
  print (maximumByOf each (comparing fst) [(1, 'a'), (1, 'b')], minimumByOf each (comparing fst) [(1, 'a'), (1, 'b')])
  print (foldlOf each (flip (:)) [] "abc", foldr1Of each (-) [9, 4, 2], scanl1Of each (+) (1, 2, 3), scanr1Of each (-) [9, 4, 2])
  print (mapAccumLOf each (\total x -> (total + x, total)) 0 [1, 2, 3], mapAccumROf both (\s x -> (s + x, s)) 0 (1, 2))
  print (transposeOf each ([1, 2], [3, 4]), traverseOf both (\x -> [x, x + 1]) (0, 10), elemIndicesOf traversed 'a' "banana")
  print (Set.fromList "ab" & contains 'c' .~ True & sans 'a', itoList (Node 'a' [Node 'b' [Node 'c' []]]), Node 1 [Node 2 []] & ix [0] +~ 5)
  print ("ab" ^? _Cons, "abc" ^. _init, 'x' <| ("y" |> 'z'), "12" ^? _Show :: Maybe Int, "unzip" ^? prefixed "un", isn't _Empty "a")
  print ((1, 'a') ^. swapped, "abc" & reversed . _head .~ '!', 97 ^. enum :: Char, matching _Just (Nothing :: Maybe ()) :: Either (Maybe ()) ())
  print ((1, 2) & _1 <+~ 5, (1, 2) & _2 <<*~ 5, (1, "a") &~ (_1 -= 3 >> _2 <>= "b"), [Just 1, Just 2] ^? below _Just)
  iforOf_ (itraversed . filtered (> 10)) ages (\name age -> print (name, age))
  print (foldrOf' each (-) 0 [9, 4, 2], ifoldlOf' traversed (\i done c -> (i, c) : done) [] "ab", altOf each "ab" :: Maybe Char)
  print (foldrMOf each (\c done -> ([c], c : done)) "" "abc", ifoldrM (\i c done -> ([i], c : done)) "" "abc")
  print (((1, 2), (3, 4)) & alongside _1 _2 %~ (\(a, b) -> (b, a)), imapAccumR (\i s x -> (s + x, i * s)) 0 [1, 2, 3])
  print (("ab", 97) ^. bimapping reversed enum :: (String, Char), Left (Just 1) ^? without _Just _Nothing)
  print (ages & itraversed <%@~ (\name age -> name ++ show age), foldByOf each (-) 0 [9, 4, 2], "ab" ^@?! traversed)
